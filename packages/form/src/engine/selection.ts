import { isWithin } from '@mortise/validator/internal'
import type { Binding } from './binding'
import type { Field } from './field'
import type { FormEngine } from './form'

/** A part of a form: the fields at and below some paths, and bindings that have no path. */
export interface Selection {
  paths: string[][]
  pathless?: Binding[]
}

export const selectionOf = (bindings: Binding[]): Selection => ({
  paths: bindings.flatMap(({ field }) => (field ? [field.place.path] : [])),
  pathless: bindings.filter(({ field }) => !field),
})

// With no selection, each of these gives those of the whole form.

export function fieldsIn(form: FormEngine, selection?: Selection): Field[] {
  const fields = form.fields()
  if (!selection) return fields
  return fields.filter(({ place: { path } }) =>
    selection.paths.some((each) => isWithin(path, each)),
  )
}

export const pathlessIn = (form: FormEngine, selection?: Selection): Binding[] =>
  selection
    ? (selection.pathless ?? [])
    : form.bindings.all().filter(({ attachedField }) => !attachedField)

export function bindingsIn(form: FormEngine, selection?: Selection): Binding[] {
  if (!selection) return form.bindings.all()
  const fields = new Set<unknown>(fieldsIn(form, selection))
  return [
    ...form.bindings.all().filter(({ attachedField }) => fields.has(attachedField)),
    ...pathlessIn(form, selection),
  ]
}

export const sourcesIn = (form: FormEngine, selection?: Selection): Binding['source'][] =>
  bindingsIn(form, selection).map(({ source }) => source)
