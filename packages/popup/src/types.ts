type Side = 'top' | 'bottom' | 'left' | 'right'

export type Placement = Side | `${Side}-start` | `${Side}-end`

export type TriggerKind = 'hover' | 'click' | 'focus' | 'contextmenu'

/** What a tooltip, a popover and a popconfirm have in common. */
export interface PopupProps {
  /** Whether it shows. With `v-model:visible` the person can change that; alone, only you can. */
  visible?: boolean
  /** It does not open, and closes if it was open. */
  disabled?: boolean
  /** Where it stands. It flips and shifts to stay in the window. */
  placement?: Placement
  /** Pixels between trigger and popup. */
  offset?: number
  /** Shows an arrow that points at the trigger. */
  showArrow?: boolean
  /** A class for the popup. */
  popperClass?: string
}

export interface TriggerProps {
  /** What opens it. `hover` includes keyboard focus and a tap. */
  trigger?: TriggerKind | TriggerKind[]
  /** Milliseconds that the pointer must rest on the trigger. */
  showAfter?: number
  /** Milliseconds that it stays after the pointer has left. */
  hideAfter?: number
}

export interface PopupEmits {
  'update:visible': [visible: boolean]
  /** It is about to show. */
  'before-enter': []
  /** Its opening motion has ended. */
  show: []
  /** It is gone from view. */
  hide: []
}
