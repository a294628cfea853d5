import type { FormControlAttrs, Size } from '@mortise/utils'
import type { FieldRules, PathInput, StandardSchema } from '@mortise/validator'

export interface FormItemProps {
  /** The path of the value in the model: `a.0.b`, `a[0].b` or `['a', 0, 'b']`. */
  prop?: PathInput
  /** A value to check on its own, in place of `prop`. It needs no form. */
  value?: unknown
  /** The visible label, and the field's name in messages. */
  label?: string
  /** Help under the control. */
  hint?: string
  /** Rules beside those of the form. */
  rules?: FieldRules
  /** A Standard Schema for this one value. */
  schema?: StandardSchema
  /** Makes the field required, or with `false` optional, whatever its rules say. */
  required?: boolean
  /** An error to show until you remove it. */
  error?: string
  /** Paths whose change rechecks this field once it was visited. */
  dependsOn?: PathInput | readonly PathInput[]
  /** When false, the message is there for a screen reader only. */
  showMessage?: boolean
  /** The message stands beside the control where there is room. By default, as the form says. */
  inlineMessage?: boolean
  /** Where this item's label stands. By default, as the form says. */
  labelPosition?: 'left' | 'right' | 'top' | ''
  /** A CSS length or a number of pixels. */
  labelWidth?: string | number
  /** The size of the controls that name none. */
  size?: Size
  /** Disables the controls that do not say otherwise. */
  disabled?: boolean
  /** The id of the control that the label names. By default, the first control. */
  for?: string
}

export interface FormItemSlots {
  /** The control. `attrs` ties an element of your own to the label, hint and message. */
  default?(props: { attrs: FormControlAttrs }): unknown
  /** Replaces the label's text. */
  label?(props: { label: string }): unknown
  /** Replaces the hint. */
  hint?(): unknown
  /** Replaces the text of an error. */
  error?(props: { error: string }): unknown
}

/** What a template ref to `MtFormItem` offers. */
export interface FormItemInstance {
  /** Resolves `true`, or rejects with the invalid fields, as the form's `validate` does. */
  validate(callback?: (valid: boolean) => unknown): Promise<boolean>
  resetField(): void
  clearValidate(): void
}
