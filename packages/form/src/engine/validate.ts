import type { CheckResult } from '@mortise/validator'
import { getPath } from '@mortise/validator/internal'
import type { InvalidFields, ValidateCallback } from '../types'
import { check } from './check'
import { invalidBindings, scrollToField } from './focus'
import type { FormEngine } from './form'
import { bindingsIn, type Selection } from './selection'

export async function checkAndScroll(
  form: FormEngine,
  selection?: Selection,
): Promise<CheckResult> {
  const result = await check(form, selection)
  if (!result.valid && form.settings.view?.props.scrollToError) {
    scrollToField(invalidBindings(bindingsIn(form, selection))[0])
  }
  return result
}

function invalidFields({ errors, values }: CheckResult): InvalidFields {
  return Object.fromEntries(
    Object.entries(errors).map(([field, message]) => [
      field,
      [{ field, message: message!, fieldValue: getPath(values, field.split('.')) }],
    ]),
  )
}

/** A check that answers as Element Plus does. */
export async function validate(
  form: FormEngine,
  selection?: Selection,
  callback?: ValidateCallback,
): Promise<boolean> {
  const result = await checkAndScroll(form, selection)
  const fields = result.valid ? undefined : invalidFields(result)
  if (callback) await callback(result.valid, fields)
  else if (fields) throw fields
  return result.valid
}
