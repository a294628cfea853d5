import { nextTick } from 'vue'
import type { Choice } from './types'

/**
 * What tells one choice from another. An object is known by content, not identity: a model that
 * was loaded or reset holds a copy of the option's value.
 */
export function choiceKey(value: unknown, valueKey?: string): unknown {
  if (typeof value !== 'object' || !value) return value
  return (
    (valueKey ? (value as Record<string, unknown>)[valueKey] : undefined) ?? JSON.stringify(value)
  )
}

export const isSameChoice = (a: unknown, b: unknown): boolean =>
  Object.is(choiceKey(a), choiceKey(b))

/** The text that a native form posts for a value. */
export const postedValue = (value: unknown, valueKey?: string): string =>
  `${choiceKey(value, valueKey) ?? ''}`

/** A bare text or number is its own label. */
export const toChoice = (option: Choice | string | number): Choice =>
  typeof option === 'object' ? option : { value: option }

/**
 * The browser ticks a box before the parent has had its say. Where the parent refuses, nothing
 * renders, so this puts the box, or the radios of its name, back to what was last rendered.
 */
export async function restoreChecked(input: HTMLInputElement): Promise<void> {
  await nextTick()
  const root = input.getRootNode() as Document
  const radios =
    input.type === 'radio' ? root.querySelectorAll<HTMLInputElement>('[type=radio]') : []
  const others = [...radios].filter(({ name, form }) => name === input.name && form === input.form)
  for (const each of [input, ...others]) each.checked = each.defaultChecked
}
