import type { Choice, Size } from '@mortise/utils'

export interface CheckboxProps {
  /** What it adds to a group's or its own list when ticked, and what a native form posts. */
  value?: unknown
  /** The text beside the box. */
  label?: string
  /** The model's value when ticked. */
  trueValue?: string | number | boolean | null
  /** The model's value when not ticked. */
  falseValue?: string | number | boolean | null
  /** An older name for `trueValue`. */
  trueLabel?: string | number
  /** An older name for `falseValue`. */
  falseLabel?: string | number
  /** Shows a dash: some but not all. */
  indeterminate?: boolean
  /** Draws a border around box and label. */
  border?: boolean
  /** The name that a native form posts. Inherited from a group when absent. */
  name?: string
  /** The id of the native input. A form item gives one when absent. */
  id?: string
  /** Inherited from a group, form item, form or config when absent. */
  size?: Size
  /** Inherited from a group, form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}

export interface CheckboxGroupProps {
  /** The boxes, in place of children. */
  options?: readonly (Choice | string | number)[]
  /** `button` draws the boxes as joined buttons. */
  type?: 'checkbox' | 'button'
  /** No box can be unticked while this few are ticked. */
  min?: number
  /** No box can be ticked while this many are. */
  max?: number
  /** Draws a border around each box and its label. */
  border?: boolean
  /** The name that a native form posts each value under. */
  name?: string
  /** The id of the group. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}
