import { focusPath } from '@mortise/utils/internal'
import type { Values } from '@mortise/validator'
import { dataOf, expandPath } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import type { Field } from './field'
import { holdsFocus } from './focus'
import type { FormEngine } from './form'
import type { Place } from './place'
import { fieldsIn, pathlessIn, sourcesIn, type Selection } from './selection'
import { isSameValue } from './values'

const ancestorsOf = ({ parent }: Place<Field>): Place<Field>[] =>
  parent ? [parent, ...ancestorsOf(parent)] : []

const placesEverOnPage = (form: FormEngine): Place<Field>[] =>
  form.fields().flatMap(({ state, place }) => (state.isOnPage || state.hasLeftPage ? place : []))

/** What a reset of the whole form restores. */
function resetTargets(form: FormEngine): Place<Field>[] {
  if (form.settings.get('resetScope') !== 'fields') return [form.root]
  const places = new Set([
    ...placesEverOnPage(form),
    ...form.ruledFields().map(({ place }) => place),
  ])
  return [...places].filter((place) => !ancestorsOf(place).some((above) => places.has(above)))
}

/** Whether a reset would change anything. */
export const isDirty = (form: FormEngine): boolean =>
  resetTargets(form).some(
    ({ initial, value, parent }) =>
      !isSameValue(initial, parent ? value : { ...dataOf(form.model) }),
  )

export function restore(form: FormEngine, targets: Place<Field>[]): void {
  const onPage = placesEverOnPage(form)
  const containers = new Set(onPage.flatMap(ancestorsOf))
  const leaves = new Set(
    onPage.flatMap((place) => (containers.has(place) ? [] : place.path.join('.'))),
  )
  for (const place of targets) {
    form.baseline.restore(place.path, place.initial, leaves)
    place.rebase()
  }
}

/** A record that the app sets in the same tick reaches the fields only after the next render. */
export function startOver({ scheduler }: FormEngine, fields: Field[]): void {
  if (!scheduler.isLive) return
  for (const field of fields) field.isStartingOver = true
  scheduler.schedule(() =>
    nextTick(() => fields.forEach((field) => (field.isStartingOver = false))),
  )
}

/** Clears what belongs to no single field. */
function clearForm(form: FormEngine, selection: Selection | undefined, dropsChecks: boolean): void {
  if (!selection || dropsChecks) form.dropChecks()
  for (const binding of pathlessIn(form, selection)) form.complaining.delete(binding)
  if (selection) return
  form.lastSubmitFailed.value = false
  form.schema.stop()
}

const isEditingAnotherField = (form: FormEngine): boolean =>
  !!focusPath()[0]?.matches('input,textarea,select') &&
  form.bindings.all().some(holdsFocus) &&
  !form.bindings.all().some((each) => each.problem && holdsFocus(each))

export function clearValidate(form: FormEngine, selection?: Selection): void {
  // Text that is no value goes with its message, for the sake of the next record. But where the
  // person is editing another field, the app only answers that edit, and the record is the same.
  if (!isEditingAnotherField(form)) form.drafts.dropUnreadable(sourcesIn(form, selection))
  const fields = fieldsIn(form, selection)
  clearForm(
    form,
    selection,
    fields.some((field) => field.waitingChecks && field.pendingRun),
  )
  for (const field of fields) field.clearMessages()
  startOver(form, fields)
}

export function resetStates(form: FormEngine, selection?: Selection): void {
  const fields = fieldsIn(form, selection)
  clearForm(
    form,
    selection,
    fields.some((field) => field.waitingChecks),
  )
  for (const field of fields) field.reset()
  startOver(form, fields)
}

export function resetFields(form: FormEngine, selection?: Selection): void {
  const sources = sourcesIn(form, selection)
  const named = selection?.paths.flatMap((pattern) => expandPath(form.model, pattern))
  restore(form, named?.map((path) => form.root.at(path)) ?? resetTargets(form))
  form.drafts.drop(sources)
  resetStates(form, selection)
}

export function setInitialValues(form: FormEngine, values: Values): void {
  form.baseline.assign(values)
  form.root.rebase()
}
