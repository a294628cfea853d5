import type { Size } from '@mortise/utils'

export interface SwitchProps {
  /** The model's value when on, and what a native form posts then. */
  activeValue?: string | number | boolean | null
  /** The model's value when off. */
  inactiveValue?: string | number | boolean | null
  /** Text after the switch, which names it. */
  activeText?: string
  /** Text before the switch, for the eye alone. */
  inactiveText?: string
  /** Shows a spinner and ignores presses, but keeps focus. */
  loading?: boolean
  /** Asked before each change. `false`, or a promise of it, keeps the switch as it is. */
  beforeChange?: () => boolean | Promise<boolean>
  /** The id of the native input. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}
