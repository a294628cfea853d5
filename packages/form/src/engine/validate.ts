import type { CheckResult } from '@mortise/validator'
import { getPath } from '@mortise/validator/internal'
import type { InvalidFields, ValidateCallback } from '../types'
import { check, fieldsWithin } from './check'
import { invalidBindings, scrollToField } from './focus'
import type { FormEngine } from './form'

export async function checkAndScroll(form: FormEngine, paths?: string[][]): Promise<CheckResult> {
  const result = await check(form, paths)
  if (!result.valid && form.view.value?.props.scrollToError) {
    scrollToField(invalidBindings(fieldsWithin(form, paths))[0])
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
  paths?: string[][],
  callback?: ValidateCallback,
): Promise<boolean> {
  const result = await checkAndScroll(form, paths)
  const fields = result.valid ? undefined : invalidFields(result)
  if (callback) await callback(result.valid, fields)
  else if (fields) throw fields
  return result.valid
}
