import type { Choice, Size } from '@mortise/utils'

export interface RadioProps {
  /** What the model becomes when this one is chosen. By default, the label. */
  value?: unknown
  /** The text beside the radio. */
  label?: string
  /** Draws a border around radio and label. */
  border?: boolean
  /** Joins radios that have no group, and is what a native form posts. */
  name?: string
  /** The id of the native input. */
  id?: string
  /** Inherited from a group, form item, form or config when absent. */
  size?: Size
  /** Inherited from a group, form item, form or config when absent. */
  disabled?: boolean
}

export interface RadioGroupProps {
  /** The radios, in place of children. */
  options?: readonly (Choice | string | number)[]
  /** With `button`, the radios look like a row of joined buttons. */
  type?: 'radio' | 'button'
  /** Draws a border around each radio and its label. */
  border?: boolean
  /** The name that a native form posts. With none, it posts nothing. */
  name?: string
  /** A native form is invalid while none is chosen. */
  required?: boolean
  /** The id of the group. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}
