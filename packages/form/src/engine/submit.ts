import type { CheckResult } from '@mortise/validator'
import { parsePath, toArray } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import { check, flushControls } from './check'
import { focusFirstInvalid } from './focus'
import type { FormEngine } from './form'
import { snapshotOf } from './values'

export function setErrors(
  form: FormEngine,
  errors: Record<string, string | readonly string[] | null | undefined>,
): void {
  const parsed = Object.entries(errors).map(([path, text]) => [parsePath(path), text] as const)
  for (const [path, text] of parsed) {
    const field = form.root.at(path)
    const [message] = toArray(text)
    // An edit from earlier in this tick is older than the error, and must not clear it.
    field.watch()
    field.setServerError(message)
    if (message) form.refused.value = true
  }
}

const callHandlers = (
  form: FormEngine,
  ...args: [values: unknown, submitter?: HTMLElement]
): unknown => Promise.all([form.options.onSubmit?.(...args), form.view?.handler.call(...args)])

async function checkAndSend(form: FormEngine): Promise<CheckResult> {
  const { options, refused, drops } = form
  for (const field of form.fields()) {
    // No edit can answer an error that has no control, so the server is asked again.
    if (field.status.server && !field.editable) field.setServerError()
  }

  const result = await check(form)
  if (form.drops !== drops) return result
  refused.value = !result.valid
  if (result.valid) await callHandlers(form, result.values)
  else {
    options.onInvalid?.(result.errors)
    form.view?.onInvalid(result.errors)
  }
  return result
}

async function sendUnchecked(form: FormEngine, submitter: HTMLElement): Promise<CheckResult> {
  flushControls(form)
  await nextTick()
  const values = snapshotOf(form.model)
  form.refused.value = false
  await callHandlers(form, values, submitter)
  return { valid: false, errors: {}, warnings: {}, issues: [], values }
}

export function focusRefused(form: FormEngine): void {
  if (form.refused.value) focusFirstInvalid(form.bindings())
}

/** While one submit runs, another gets the same promise and starts nothing. */
function once(
  form: FormEngine,
  run: () => Promise<CheckResult>,
  movesFocus: boolean,
): Promise<CheckResult> {
  form.submitting.value = true
  return (form.submission ??= run().finally(async () => {
    form.submission = undefined
    form.submitting.value = false
    // Controls that were disabled while submitting can take focus only after this render.
    await nextTick()
    if (movesFocus) focusRefused(form)
  }))
}

export const submit = (form: FormEngine, { movesFocus = true } = {}): Promise<CheckResult> =>
  once(form, () => checkAndSend(form), movesFocus)

/** For a `formnovalidate` button, such as "Save draft". */
export const submitUnchecked = (form: FormEngine, submitter: HTMLElement): Promise<CheckResult> =>
  once(form, () => sendUnchecked(form, submitter), true)
