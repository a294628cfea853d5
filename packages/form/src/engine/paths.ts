import type { PathInput } from '@mortise/validator'
import { parsePath, toArray } from '@mortise/validator/internal'

export type PathsInput = PathInput | readonly PathInput[] | undefined

/** A list of texts is a list of paths. One that holds a number can only be a single path. */
export function toPaths(paths: PathsInput): string[][] | undefined {
  if (paths == null) return undefined
  const list: readonly unknown[] = toArray<unknown>(paths)
  const isOne = list.some((each) => typeof each === 'number')
  return ((isOne ? [list] : list) as PathInput[]).map(parsePath)
}
