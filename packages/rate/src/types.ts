import type { Size } from '@mortise/utils'

export interface RateProps {
  /** The number of stars. */
  max?: number | string
  /** Half a star can be chosen. */
  allowHalf?: boolean
  /** A click on the chosen star, Delete, or a step down from the first clears the rating. */
  clearable?: boolean
  /** Shows the rating's word from `texts`. */
  showText?: boolean
  /** A word for each star. Five stars have the locale's words by default. */
  texts?: readonly string[]
  /** Shows the rating as a number. */
  showScore?: boolean
  /** The text of the score, with `{value}` for the number. */
  scoreTemplate?: string
  /** A native form posts the rating under this name. */
  name?: string
  /** It takes focus, but cannot be changed. */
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
