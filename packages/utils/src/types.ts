import type { Locale, Text } from '@mortise/locale'

export type Size = 'small' | 'default' | 'large'

export interface ConfigProviderProps {
  /** The size of every control inside that names none. */
  size?: Size
  /** Disables every control inside that does not say otherwise. */
  disabled?: boolean
  /** The language of every text and message, from `@mortise/locale`. */
  locale?: Locale
  /** Validation messages by key, which replace the locale's. */
  messages?: Record<
    string,
    Text | ((params: { label: string; [name: string]: unknown }) => string) | undefined
  >
}

export type FieldStatus = 'error' | 'warning' | 'validating' | 'success'

/** The props of a control that `useFormControl` reads. */
export interface FormControlProps {
  id?: string
  size?: Size
  disabled?: boolean
  /** When false, the control's edits and blurs start no check. */
  validateEvent?: boolean
}

export interface FormControlOptions {
  /** The control is a group of inputs, which a `<label for>` cannot name. */
  group?: boolean
  /** Called before a check, to emit what is visible but not yet in the model. */
  flush?: () => void
  /** Called when the field is reset, to drop text that never became a value. */
  reset?: () => void
  /** A reason why the control's text is no value. It shows as an error and blocks submit. */
  problem?: () => string | undefined
  /**
   * Gives a promise while a value is on its way, such as an upload, and a check waits for it. It
   * resolves false if the work was dropped with its record, which ends the check with no verdict.
   */
  pending?: () => Promise<boolean | void> | undefined
}

export interface FormControlAttrs {
  id?: string
  'aria-labelledby'?: string
  'aria-describedby'?: string
  'aria-invalid'?: 'true'
  'aria-required'?: 'true'
}

/** A control's view of its form item. Every property is reactive. */
export interface FormControl {
  /** For the element that takes focus. They tie the label, hint and message to it. */
  readonly attrs: FormControlAttrs
  readonly size: Size
  readonly disabled: boolean
  readonly status: FieldStatus | undefined
  /** Whether the form asks controls to show their status as an icon. */
  readonly statusIcon: boolean
  /** Whether a form item checks the control's value, and so shows its problem. */
  readonly inField: boolean
  /** Reports that focus has left. Needed only where it leaves from a teleported element. */
  blur(): void
}

/** One choice of a checkbox group, radio group or select. */
export interface Choice<Value = unknown> {
  value: Value
  /** The value as text, when absent. */
  label?: string
  disabled?: boolean
}
