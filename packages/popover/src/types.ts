import type { PopupProps, TriggerProps } from '@mortise/popup/internal'

export interface PopoverProps extends PopupProps, TriggerProps {
  /** The heading, and the name that a screen reader hears. With none, the trigger names it. */
  title?: string
  /** The text, where there is no default slot. */
  content?: string
  /** A CSS length or a number of pixels. By default, as wide as its content. */
  width?: string | number
  /** When false, the content is made anew at each opening. Otherwise it stays after the first. */
  persistent?: boolean
  /** Makes the content at once, and not at the first opening, so that it can fetch or be reached by a ref. */
  eager?: boolean
}
