// Between the model's value and the text that shows.
import { rewrite } from './caret'
import type { InputProps, InputValue, NativeControl } from './types'

export function format({ formatter }: InputProps, value: InputValue | undefined): string {
  const plain = `${value ?? ''}`
  return plain && formatter ? formatter(plain) : plain
}

export const parse = ({ parser }: InputProps, text: string): string => parser?.(text) ?? text

export function toValue(props: InputProps, text: string): InputValue {
  const { trim, number } = props.modelModifiers ?? {}
  const parsed = parse(props, text)
  const value = trim ? parsed.trim() : parsed
  if (!number) return value
  const amount = parseFloat(value)
  return value.trim() ? (Number.isNaN(amount) ? value : amount) : null
}

/** Formats what was just typed, and keeps the caret in place. */
export function applyFormat(
  props: InputProps,
  element: NativeControl,
  textBefore: string,
  inputType: string | undefined,
): void {
  const { formatter, parser } = props
  if (!formatter) return
  const caret = element.selectionEnd
  const formatted = format(props, parse(props, element.value))
  rewrite(element, formatted, (start) => (parser ? parser(start) : format(props, start)).length)
  // Delete in front of a separator changes nothing, so it steps over it.
  if (inputType === 'deleteContentForward' && formatted === textBefore && caret !== null) {
    element.setSelectionRange(caret + 1, caret + 1)
  }
}
