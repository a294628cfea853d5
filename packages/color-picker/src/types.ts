import type { Size } from '@mortise/utils'

export type ColorFormat = 'hex' | 'rgb' | 'hsl' | 'hsv'

export interface ColorPickerProps {
  /** A colour can be see-through. */
  showAlpha?: boolean
  /** How a chosen colour is written: by default `hex`, or `rgb` with `showAlpha`. */
  colorFormat?: ColorFormat
  /** Colours to offer as swatches. */
  predefine?: readonly string[]
  /** The panel has a button that clears the colour. */
  clearable?: boolean
  /** A class for the panel. */
  popperClass?: string
  /** A native form posts the value under this name. */
  name?: string
  /** The text can be selected but not changed, and the panel stays closed. */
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
