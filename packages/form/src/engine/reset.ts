import type { Values } from '@mortise/validator'
import { expandPath, getPath } from '@mortise/validator/internal'
import { focusPath } from '@mortise/utils/internal'
import type { Binding } from './binding'
import type { FieldNode } from './field'
import type { FormEngine } from './form'
import { selectFields, selectLoose, selectBindings, type Selection } from './selection'
import { isSameValue } from './values'

function clearMessages(form: FormEngine, selection: Selection, isReset: boolean): void {
  const fields = selectFields(form, selection)
  if (!selection || fields.some(({ held, pending }) => held && (isReset || pending))) form.drops++
  if (!selection) {
    form.refused.value = false
    form.schema.stop()
  }
  for (const binding of selectLoose(form, selection)) form.revealed.delete(binding)
  for (const field of fields) field.clear(isReset ? { touched: undefined } : {})
}

/** Drops what is on the page but not in the model: half-typed text, and a picked file. */
function dropDrafts(form: FormEngine, bindings: Binding[]): void {
  for (const { source } of bindings) source.tell?.('reset')
  form.nativeInputs.reset(bindings)
}

export function clearValidate(form: FormEngine, selection?: Selection): void {
  // Text that is no value cannot stay without its message.
  const unreadable = selectBindings(form, selection).filter(({ problem }) => problem)
  for (const { source } of unreadable) source.tell?.('clear')
  form.nativeInputs.clear(unreadable)
  clearMessages(form, selection, false)
}

/** The paths of the fields that have no field below them. */
function wholeValues(form: FormEngine): Set<string> {
  const fields = form.fields().filter(({ wasOnPage }) => wasOnPage)
  const containers = new Set<unknown>()
  for (const field of fields) {
    for (let above = field.parent; above; above = above.parent) containers.add(above)
  }
  return new Set(fields.filter((each) => !containers.has(each)).map(({ path }) => path.join('.')))
}

function restore(form: FormEngine, fields: FieldNode[]): void {
  const wholes = wholeValues(form)
  for (const field of fields) {
    form.baseline.restore(field.path, field.initial, wholes)
    field.rebase()
  }
}

export function resetFields(form: FormEngine, selection?: Selection): void {
  const bindings = selectBindings(form, selection)
  const named = selection?.paths.flatMap((pattern) => expandPath(form.model, pattern))
  restore(form, named?.map((path) => form.root.at(path)) ?? form.resetTargets())
  dropDrafts(form, bindings)
  clearMessages(form, selection, true)
}

export function setInitialValues(form: FormEngine, values: Values): void {
  form.baseline.assign(values)
  form.root.rebase()
}

/** Values that arrive late fill a form that owns its model, unless the person has begun to type. */
export function adoptInitialValues(form: FormEngine, values: Values): void {
  const hasDraft = form.bindings().some(({ problem }) => problem)
  const isUntouched = !form.option('model') && !form.dirty && !hasDraft
  setInitialValues(form, values)
  if (!isUntouched) return
  restore(form, [form.root])
  clearMessages(form, undefined, true)
}

/** A new model is another record, unless it is the app's way to store the edit under way. */
export function followRecord(form: FormEngine, previous: Values): void {
  const bindings = form.bindings()
  const focused = focusPath()
  const isEdit = bindings.some(
    ({ field, source }) =>
      field &&
      focused.some((each) => source.element?.contains(each)) &&
      !isSameValue(getPath(previous, field.path), field.value),
  )
  if (!isEdit) dropDrafts(form, bindings)
}
