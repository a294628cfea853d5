// What a form does when the app changes its rules, its initial values or its model.
import type { Values } from '@mortise/validator'
import { getPath } from '@mortise/validator/internal'
import { isReactive, onScopeDispose } from 'vue'
import { holdsFocus } from './focus'
import type { FormEngine } from './form'
import { isDirty, resetStates, restore, setInitialValues } from './reset'
import { sourcesIn } from './selection'
import { isSameValue, snapshotOf } from './values'
import { Watcher } from './watcher'

/** Values that arrive late fill a form that owns its model, unless the person has begun to type. */
function adoptInitialValues(form: FormEngine, values: Values): void {
  const hasDraft = form.bindings.all().some(({ problem }) => problem)
  const isUntouched = !form.settings.get('model') && !isDirty(form) && !hasDraft
  setInitialValues(form, values)
  if (!isUntouched) return
  restore(form, [form.root])
  resetStates(form)
}

/** An app that never changes its model in place makes a new one for each edit. */
function storesAnEdit(form: FormEngine, previous: Values): boolean {
  const hasChanged = (path: string[]): boolean =>
    !isSameValue(getPath(previous, path), getPath(form.model, path))
  const inUse = form.bindings.all().filter(holdsFocus)
  if (inUse.some(({ attachedField }) => attachedField && hasChanged(attachedField.place.path)))
    return true
  // By a control that is no field, such as a button that adds a row.
  const changedKeys = Object.keys({ ...previous, ...form.model }).filter((key) => hasChanged([key]))
  return (
    changedKeys.length === 1 &&
    inUse.length > 0 &&
    !inUse.some(({ attachedField }) => attachedField?.problem)
  )
}

export function followOptions(form: FormEngine): void {
  const { settings, scheduler } = form
  if (!scheduler.isLive) return

  function follow<T>(observe: () => T, onChange: (now: T, before: T) => void): T {
    const react = (now: T): void => {
      const before = last
      last = now
      onChange(now, before)
    }
    const watcher = new Watcher({ observe, react }, scheduler)
    let last = watcher.skipAhead()
    onScopeDispose(() => watcher.stop(), true)
    return last
  }

  const watchRuledFields = (): void => form.ruledFields().forEach((field) => field.catchUp())
  follow(() => form.ruledFields(), watchRuledFields)
  watchRuledFields()

  follow(
    () => snapshotOf(settings.get('initialValues') ?? {}),
    (now, before) => isSameValue(before, now) || adoptInitialValues(form, now),
  )
  follow(
    () => settings.get('model'),
    (now, before) => {
      // An object that is written in a template is new at each render, and no new record.
      const isReplaced = now !== before && isReactive(before)
      if (isReplaced && !storesAnEdit(form, before!)) form.drafts.drop(sourcesIn(form))
    },
  )
}
