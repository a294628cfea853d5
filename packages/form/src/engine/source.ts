import type { RegisteredControl } from '@mortise/utils/internal'
import type { FieldRules, PathInput, StandardSchema } from '@mortise/validator'
import { parsePath, toArray } from '@mortise/validator/internal'

export type PathsInput = PathInput | readonly PathInput[] | undefined

/** What an item, a list, `useField` or an `MtForm` tells the form of itself. All of it is reactive. */
export interface FieldSource {
  readonly props: {
    readonly rules?: FieldRules
    readonly schema?: StandardSchema
    readonly required?: boolean
    readonly dependsOn?: PathsInput
    /** An error that the app shows and removes itself. */
    readonly error?: string
  }
  /** The id that it hands to a control which is in no item. */
  readonly controlId?: string
  /** `undefined` while it stands for no value of the model. */
  path(): PathInput | undefined
  label(): string | undefined
  element(): HTMLElement | null | undefined
  controls(): readonly RegisteredControl[]
}

/** A list of texts is a list of paths. One that holds a number can only be a single path. */
export function toPaths(paths: PathsInput): string[][] | undefined {
  if (paths == null) return undefined
  const list: readonly unknown[] = toArray<unknown>(paths)
  const isOne = list.some((each) => typeof each === 'number')
  return ((isOne ? [list] : list) as PathInput[]).map(parsePath)
}
