import type { ButtonType } from '@mortise/button'
import type { Placement, TriggerKind } from '@mortise/popup/internal'
import type { Size } from '@mortise/utils'
import type { Component } from 'vue'

export interface DropdownProps {
  /** What opens it. Enter, Space, the arrow keys and a tap always do. */
  trigger?: Exclude<TriggerKind, 'focus'> | Exclude<TriggerKind, 'focus'>[]
  /** Where the menu stands. It flips and shifts to stay in the window. */
  placement?: Placement
  /** It does not open, and its button is disabled. */
  disabled?: boolean
  /** When false, the menu stays open after an item is chosen. */
  hideOnClick?: boolean
  /** Makes the content at once, and not at the first opening, so that it can fetch or be reached by a ref. */
  eager?: boolean
  /** Draws a button with the default slot as its label, and beside it one that opens the menu. */
  splitButton?: boolean
  /** The colour of a split button. */
  type?: ButtonType
  /** Of the items and of a split button. Inherited when absent. */
  size?: Size
  /** The height beyond which the menu scrolls: a CSS length or a number of pixels. */
  maxHeight?: string | number
  /** Milliseconds that the pointer must rest on the trigger. */
  showTimeout?: number
  /** Milliseconds that the menu stays after the pointer has left. */
  hideTimeout?: number
  /** A class for the popup. */
  popperClass?: string
}

export interface DropdownItemProps {
  /** What the dropdown's `command` event gets. */
  command?: unknown
  /** It cannot be chosen, and the keys pass over it. */
  disabled?: boolean
  /** Draws a line above it. */
  divided?: boolean
  /** An icon before the label: a component, or the name of a registered one. */
  icon?: Component | string
}
