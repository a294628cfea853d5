import type { PopupProps, TriggerProps } from '@mortise/popup/internal'

export interface TooltipProps extends PopupProps, TriggerProps {
  /** The text. With none, and no `content` slot, it does not open. */
  content?: string | number
  /** `dark` stands out from the page, in either theme; `light` looks like a popover. */
  effect?: 'dark' | 'light'
  /** When false, the pointer passes through it. */
  enterable?: boolean
}
