import { focusPath } from '@mortise/utils/internal'
import type { CheckResult } from '@mortise/validator'
import { parsePath, toArray } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import { check, takeValues, unjudged } from './check'
import type { FormEngine } from './form'
import { focusFirstInvalid, revealUnlessInView } from './reveal'
import { selectionOf } from './selection'

export function setErrors(
  form: FormEngine,
  errors: Record<string, string | readonly string[] | null | undefined>,
): void {
  const parsed = Object.entries(errors).map(([path, text]) => [parsePath(path), text] as const)
  let hasSetAny = false
  for (const [path, text] of parsed) {
    const { field } = form.root.at(path)
    const [message] = toArray(text)
    // An edit from earlier in this tick is older than the error, and must not clear it.
    field.catchUp()
    field.setServerError(message)
    if (message) form.lastSubmitFailed.value = hasSetAny = true
  }
  // A submit leads to its errors when it ends.
  if (form.submitting.value || !form.sections.joined.size || !hasSetAny) return
  form.sections.wereTried.value = false
  void nextTick(() => revealUnlessInView(form))
}

export const hasSubmitHandler = ({ settings: { options, view } }: FormEngine): boolean =>
  !!(options.onSubmit || view?.hasSubmitHandler())

const callHandlers = (
  { settings: { options, view } }: FormEngine,
  ...args: [values: unknown, uncheckedBy?: HTMLElement]
): unknown => Promise.all([options.onSubmit?.(...args), view?.onSubmit(...args)])

async function checkAndSend(form: FormEngine): Promise<CheckResult> {
  const { signal } = form.checksInFlight
  for (const field of form.fields()) {
    // No edit can answer an error that has no control, so the server is asked again.
    if (field.state.status.serverError && !field.isEditable) field.clearServerError()
  }

  const result = await check(form)
  if (signal.aborted) return result
  form.lastSubmitFailed.value = !result.valid
  if (result.valid) await callHandlers(form, result.values)
  else {
    form.settings.options.onInvalid?.(result.errors)
    form.settings.view?.onInvalid(result.errors)
  }
  return result
}

async function sendUnchecked(form: FormEngine, submitter: HTMLElement): Promise<CheckResult> {
  const { signal } = form.checksInFlight
  const values = await takeValues(form)
  if (signal.aborted) return unjudged(values)
  // Unreadable input would go out as a blank, so it stops this submit too.
  const unreadable = form.bindings.all().filter(({ problem }) => problem)
  form.lastSubmitFailed.value = unreadable.length > 0
  if (unreadable.length) return check(form, selectionOf(unreadable))
  await callHandlers(form, values, submitter)
  return unjudged(values)
}

export async function focusIfFailed(form: FormEngine): Promise<void> {
  if (form.lastSubmitFailed.value) await focusFirstInvalid(form, form.bindings.all())
}

/** While one submit runs, another gets the same promise and starts nothing. */
function oneAtATime(
  form: FormEngine,
  send: () => Promise<CheckResult>,
  movesFocus = true,
): Promise<CheckResult> {
  const [focused] = focusPath() as HTMLElement[]
  form.submitting.value = true
  form.sections.wereTried.value = false
  return (form.submission ??= send().finally(async () => {
    const wasDisabled = focused?.matches(':disabled')
    form.submission = undefined
    form.submitting.value = false
    // Controls that were disabled while submitting can take focus only after this render.
    await nextTick()
    if (wasDisabled && !focusPath().length) focused.focus({ preventScroll: true })
    if (movesFocus) await focusIfFailed(form)
  }))
}

export const submit = (form: FormEngine, { movesFocus = true } = {}): Promise<CheckResult> =>
  oneAtATime(form, () => checkAndSend(form), movesFocus)

/** For a `formnovalidate` button, such as "Save draft". */
export const submitUnchecked = (form: FormEngine, submitter: HTMLElement): Promise<CheckResult> =>
  oneAtATime(form, () => sendUnchecked(form, submitter))
