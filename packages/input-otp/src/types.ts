import type { Size } from '@mortise/utils'

export interface InputOtpProps {
  /** The number of characters in the code. */
  length?: number | string
  /** What the code is made of. Letters are A to Z, and keep their case. */
  characters?: 'digits' | 'letters' | 'alphanumeric'
  /** The code can be selected but not changed. */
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
