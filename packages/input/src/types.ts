import type { Size } from '@mortise/utils'
import type { Component, InputTypeHTMLAttribute, StyleValue } from 'vue'

export type InputValue = string | number | null

export interface InputProps {
  /** The value. A cleared text is `''`; with `.number` it is `null`. */
  modelValue?: InputValue
  /** Set by `v-model.trim`, `.number` and `.lazy`. */
  modelModifiers?: { trim?: boolean; number?: boolean; lazy?: boolean }
  /** The id of the native control. A form item gives one when absent. */
  id?: string
  /** A native input type, or `textarea`. */
  type?: InputTypeHTMLAttribute | 'textarea'
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** The text can be selected but not changed. */
  readonly?: boolean
  /** Shows a button that clears the text. */
  clearable?: boolean
  /** Hides the text, and shows a button that reveals it. */
  showPassword?: boolean
  /** The longest text, in UTF-16 units, as the native attribute counts. */
  maxlength?: number | string
  /** Shows the length beside `maxlength`. */
  showWordLimit?: boolean
  /** The height of a textarea, in lines. */
  rows?: number | string
  /** A textarea grows with its text, within these bounds if given. */
  autosize?: boolean | { minRows?: number; maxRows?: number }
  /** Which way a person can resize a textarea: `vertical` by default, `none` with `autosize`. */
  resize?: 'none' | 'both' | 'horizontal' | 'vertical'
  /** Styles for the native control, where `style` goes to the root. */
  inputStyle?: StyleValue
  /** Turns the value into the text that shows. */
  formatter?: (value: string) => string
  /** Turns the text that shows back into the value. */
  parser?: (text: string) => string
  /** An icon before the text: a component, or the name of a registered one. */
  prefixIcon?: Component | string
  /** An icon after the text: a component, or the name of a registered one. */
  suffixIcon?: Component | string
  /** When false, edits and blurs start no check. Submit still checks. */
  validateEvent?: boolean
}

/** What a template ref to `MtInput` offers. */
export interface InputInstance {
  focus(options?: FocusOptions): void
  blur(): void
  select(): void
  clear(): void
}

export type NativeControl = HTMLInputElement | HTMLTextAreaElement
