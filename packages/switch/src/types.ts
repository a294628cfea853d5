import type { Size } from '@mortise/utils'
import type { Component } from 'vue'

export interface SwitchProps {
  /** The model's value when on, and what a native form posts then. */
  activeValue?: string | number | boolean | null
  /** The model's value when off. */
  inactiveValue?: string | number | boolean | null
  /** Text after the switch, which names it. */
  activeText?: string
  /** Text before the switch, for the eye alone. */
  inactiveText?: string
  /** Shows in place of `activeText`: a component, or the name of a registered one. */
  activeIcon?: Component | string
  /** Shows in place of `inactiveText`: a component, or the name of a registered one. */
  inactiveIcon?: Component | string
  /** On the thumb while it is on: a component, or the name of a registered one. */
  activeActionIcon?: Component | string
  /** On the thumb while it is off: a component, or the name of a registered one. */
  inactiveActionIcon?: Component | string
  /** Shows the text or icon of the present state inside the track. */
  inlinePrompt?: boolean
  /** The width of the track: a CSS length or a number of pixels. */
  width?: string | number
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
