import type { PathInput } from '@mortise/validator'
import { isWithin, parsePath, toArray } from '@mortise/validator/internal'
import type { Binding } from './binding'
import type { FieldNode } from './field'
import type { FormEngine } from './form'

export type PathsInput = PathInput | readonly PathInput[] | undefined

/** A part of a form: the fields at and below some paths, and bindings that have no path. */
export type Selection = { paths: string[][]; loose?: Binding[] } | undefined

/** A list of texts is a list of paths. One that holds a number can only be a single path. */
export function toPaths(paths: PathsInput): string[][] | undefined {
  if (paths == null) return undefined
  const list: readonly unknown[] = toArray<unknown>(paths)
  const isOne = list.some((each) => typeof each === 'number')
  return ((isOne ? [list] : list) as PathInput[]).map(parsePath)
}

export const selectionOf = (bindings: Binding[]): NonNullable<Selection> => ({
  paths: bindings.flatMap(({ field }) => (field ? [field.path] : [])),
  loose: bindings.filter(({ field }) => !field),
})

export function selectFields(form: FormEngine, selection: Selection): FieldNode[] {
  const fields = form.fields()
  if (!selection) return fields
  return fields.filter(({ path }) => selection.paths.some((pattern) => isWithin(path, pattern)))
}

export const selectLoose = (form: FormEngine, selection: Selection): Binding[] =>
  selection ? (selection.loose ?? []) : [...form.loose]

export const selectBindings = (form: FormEngine, selection: Selection): Binding[] => [
  ...selectFields(form, selection).flatMap(({ bindings }) => bindings),
  ...selectLoose(form, selection),
]
