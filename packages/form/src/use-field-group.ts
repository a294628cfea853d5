import { computed, nextTick, toValue, type MaybeRefOrGetter } from 'vue'
import { findEngine } from './context'
import { check } from './engine/check'
import type { Binding } from './engine/binding'
import { invalidBindings } from './engine/focus'
import { resetFields } from './engine/reset'
import { focusFirstInvalid } from './engine/reveal'
import { selectionOf } from './engine/selection'

/** The fields inside one element, such as a tab or a step. */
export interface FieldGroup {
  /** One of them shows an error. */
  readonly invalid: boolean
  /** Their form is submitting. */
  readonly submitting: boolean
  /** Checks them, and resolves whether they are valid. */
  check(): Promise<boolean>
  /** Focuses the first that shows an error. */
  focusInvalid(): void
  reset(): void
}

export function useFieldGroup(
  element: MaybeRefOrGetter<Element | null | undefined>,
  options: { form?: object } = {},
): FieldGroup {
  const form = findEngine('useFieldGroup', options.form)
  const bindings = (): Binding[] =>
    form.bindings.all().filter(({ source }) => toValue(element)?.contains(source.element() ?? null))
  const invalid = computed(() => invalidBindings(bindings()).length > 0)

  return {
    get invalid() {
      return invalid.value
    },
    get submitting() {
      return form.submitting.value
    },
    async check() {
      // A change made in this tick may add an item.
      await nextTick()
      return (await check(form, selectionOf(bindings()))).valid
    },
    focusInvalid: () => void focusFirstInvalid(form, bindings()),
    reset: () => resetFields(form, selectionOf(bindings())),
  }
}
