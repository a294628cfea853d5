import type { Size } from '@mortise/utils'

export interface InputNumberProps {
  /** The number. It is `null` while the text is empty, unreadable or out of range. */
  modelValue?: number | null
  /** The lowest number. Typing a lower one shows a message, unless `clamp` is set. */
  min?: number
  /** The highest number. Typing a higher one shows a message, unless `clamp` is set. */
  max?: number
  /** Brings a typed number into range. The text follows on blur, and before a submit. */
  clamp?: boolean
  /** What the buttons and the arrow keys add. Page Up and Page Down add ten times as much. */
  step?: number
  /** Rounds a typed number to a multiple of `step`. The text follows on blur, and before a submit. */
  stepStrictly?: boolean
  /** What the model gets when a person empties the text. By default, `null`. */
  valueOnClear?: number | 'min' | 'max' | null
  /** The number of decimals to round to and show. */
  precision?: number
  /** Shows the minus and plus buttons. */
  controls?: boolean
  /** `right` stacks the buttons as two arrows, except on a touch screen. */
  controlsPosition?: 'right' | ''
  /** Takes a natural width, and not the whole row. By default, it does so inside a sentence. */
  inline?: boolean
  /** A unit before the number. */
  prepend?: string
  /** A unit after the number. */
  append?: string
  /** The language tag whose notation is read and shown. By default, that of the locale. */
  locale?: string
  /** A native form posts the number under this name, in plain notation. */
  name?: string
  /** The number can be selected but not changed. */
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
