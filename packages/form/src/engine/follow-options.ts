// What a form does when the app changes its rules, its initial values or its model.
import { focusPath } from '@mortise/utils/internal'
import type { Values } from '@mortise/validator'
import { getPath } from '@mortise/validator/internal'
import { isReactive, onScopeDispose } from 'vue'
import type { FormEngine } from './form'
import { isDirty, resetStates, restore, setInitialValues } from './reset'
import { sourcesIn } from './selection'
import { isSameValue, snapshotOf } from './values'
import { Watcher } from './watcher'

/** Values that arrive late fill a form that owns its model, unless the person has begun to type. */
function adoptInitialValues(form: FormEngine, values: Values): void {
  const hasDraft = form.bindings().some(({ problem }) => problem)
  const isUntouched = !form.settings.get('model') && !isDirty(form) && !hasDraft
  setInitialValues(form, values)
  if (!isUntouched) return
  restore(form, [form.root])
  resetStates(form)
}

/** A new model is another record, unless it is the app's way to store the edit under way. */
function dropDraftsOfOldRecord(form: FormEngine, previous: Values): void {
  const focused = focusPath()
  const isEdit = form
    .bindings()
    .some(
      ({ attachedField: field, source }) =>
        field &&
        focused.some((each) => source.element()?.contains(each)) &&
        !isSameValue(getPath(previous, field.place.path), field.place.value),
    )
  if (!isEdit) form.drafts.drop(sourcesIn(form))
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
    // An object that is written in a template is new at each render, and no new record.
    (now, before) => now !== before && isReactive(before) && dropDraftsOfOldRecord(form, before!),
  )
}
