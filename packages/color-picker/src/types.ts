import type { Size } from '@mortise/utils'

export interface ColorPickerProps {
  /** The value can be selected but not changed. */
  readonly?: boolean
  /** The id of the native input. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}
