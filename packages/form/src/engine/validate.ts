import type { CheckResult } from '@mortise/validator'
import { getPath } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import type { InvalidFields, ValidateCallback } from '../types'
import type { Binding } from './binding'
import { check } from './check'
import { focusField, invalidBindings, scrollToField } from './focus'
import type { FormEngine } from './form'
import { revealFirst, revealUnlessInView } from './reveal'
import { bindingsIn, type Selection } from './selection'

const scrollOrFocus = (binding: Binding, wasHidden: boolean): void =>
  wasHidden ? focusField(binding) : scrollToField(binding)

export async function checkAndScroll(
  form: FormEngine,
  selection?: Selection,
): Promise<CheckResult> {
  const result = await check(form, selection)
  if (result.valid) return result
  // Sections are marked, and controls get their ARIA attributes, in the render.
  if (form.sections.joined.size) await nextTick()
  if (form.settings.view?.props.scrollToError) {
    await revealFirst(form, invalidBindings(bindingsIn(form, selection)), scrollOrFocus, !selection)
  } else if (!selection && form.sections.joined.size) await revealUnlessInView(form)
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
