import type { Size } from '@mortise/utils'
import type { Component } from 'vue'

export type ButtonType = 'default' | 'primary' | 'success' | 'warning' | 'danger' | 'info'

export interface ButtonProps {
  /** The button's colour. `text` is an older way to say `type="primary" link`. */
  type?: ButtonType | 'text' | ''
  /** Any CSS colour, in place of that of `type`. Its text and hover shades follow by themselves. */
  color?: string
  /** Inherited from a group, form item, form or config when absent. */
  size?: Size
  /** A tinted fill in place of a solid one. */
  plain?: boolean
  /** No fill or border until hovered. */
  text?: boolean
  /** A `text` button has a fill at all times. */
  bg?: boolean
  /** Looks like a link, with no padding. */
  link?: boolean
  /** Fully rounded ends. */
  round?: boolean
  /** A circle for an icon. Give it an `aria-label`. */
  circle?: boolean
  /** An icon before the label: a component, or the name of a registered one. */
  icon?: Component | string
  /** Shows a spinner and ignores presses, but keeps focus. A submit button does so by itself. */
  loading?: boolean
  /** Inherited from a group, form item, form or config when absent. */
  disabled?: boolean
  /** The `type` attribute of the native button. */
  nativeType?: 'button' | 'submit' | 'reset'
  /** The element or component to render, such as `a` or `RouterLink`. */
  tag?: string | Component
  /** Milliseconds after a press during which further presses are ignored. */
  throttle?: number
}

export interface ButtonGroupProps {
  /** The colour of the buttons that name none. */
  type?: ButtonType
  /** The size of the buttons that name none. */
  size?: Size
  /** Disables the buttons that do not say otherwise. */
  disabled?: boolean
}
