import type { Placement } from '@mortise/popup/internal'
import type { Size } from '@mortise/utils'
import type { StyleValue, VNode } from 'vue'

export type SliderValue = number | number[] | null

export type SliderMark = string | { label: string | VNode; style?: StyleValue }

export interface SliderProps {
  /** The lowest value. Steps count from here. */
  min?: number | string
  /** The upper limit. The highest value is the last step within it. */
  max?: number | string
  /** The distance between two values. */
  step?: number | string
  /** Two thumbs, and a pair of numbers as the value. */
  range?: boolean
  /** Labels beside the track, by value. */
  marks?: Record<number, SliderMark>
  /** Draws a dot at each step, if there are 100 or fewer. */
  showStops?: boolean
  /** Adds a number input. Not with `range`. */
  showInput?: boolean
  /** Shows the number input's minus and plus buttons. */
  showInputControls?: boolean
  /** The size of the number input. By default, the slider's. */
  inputSize?: Size
  /** Shows the value at a thumb that is hovered, dragged or reached by key. */
  showTooltip?: boolean
  /** Words a value for the tooltip and for a screen reader. */
  formatTooltip?: (value: number) => string | number
  /** Words a value for a screen reader alone. */
  formatValueText?: (value: number) => string
  /** The side of the thumb that the tooltip takes. */
  placement?: Placement
  /** Stands upright, with `min` at the bottom. */
  vertical?: boolean
  /** The height when `vertical`. A bare number means pixels. */
  height?: number | string
  /** The name of a range's lower thumb. */
  rangeStartLabel?: string
  /** The name of a range's upper thumb. */
  rangeEndLabel?: string
  /** A native form posts the value under this name; a range, as two entries. */
  name?: string
  /** It takes focus, but cannot be moved. */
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
