import type { VNode } from 'vue'

export type NotificationType = 'info' | 'success' | 'warning' | 'error'

export interface NotificationOptions {
  title?: string
  /** A text is always shown as text. For markup, give a node from `h()`. */
  message?: string | VNode | (() => VNode)
  /** Shows the icon of that type. */
  type?: NotificationType | ''
  /** Milliseconds until it goes, not counting hover or focus. 4,500 by default; 0 keeps it. */
  duration?: number
  /** `top-right` by default. In a right-to-left page the sides swap. */
  position?: 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left'
  /** Shows a close button. True by default. */
  showClose?: boolean
  customClass?: string
  /** A click on it, but not on its close button. A keyboard needs a link or button in `message`. */
  onClick?(): void
  onClose?(): void
}

export interface NotificationHandle {
  close(): void
}

type Show = (options: string | NotificationOptions) => NotificationHandle

export interface NotificationService extends Show, Record<NotificationType, Show> {
  closeAll(): void
}
