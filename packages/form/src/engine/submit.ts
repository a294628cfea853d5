import type { CheckResult } from '@mortise/validator'
import { parsePath, toArray } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import { check } from './check'
import { focusField, invalidBindings } from './focus'
import type { FormEngine } from './form'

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

async function run(form: FormEngine): Promise<CheckResult> {
  const { options, view, refused, drops } = form
  for (const field of form.fields()) {
    // No edit can answer an error that has no control, so the server is asked again.
    if (field.status.server && !field.editable) field.setServerError()
  }

  const result = await check(form)
  if (form.drops !== drops) return result
  refused.value = !result.valid
  if (result.valid) {
    await Promise.all([options.onSubmit?.(result.values), view.value?.onSubmit(result.values)])
  } else {
    options.onInvalid?.(result.errors)
    view.value?.onInvalid(result.errors)
  }
  return result
}

/** While one submit runs, another gets the same promise and starts nothing. */
export function submit(form: FormEngine): Promise<CheckResult> {
  form.submitting.value = true
  return (form.submission ??= run(form).finally(async () => {
    form.submission = undefined
    form.submitting.value = false
    // Controls that were disabled while submitting can take focus only after this render.
    await nextTick()
    if (form.refused.value) focusField(invalidBindings(form.fields())[0])
  })) as Promise<CheckResult>
}
