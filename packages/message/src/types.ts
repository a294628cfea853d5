import type { AlertType } from '@mortise/alert'

export interface MessageOptions {
  /** Always shown as text. */
  message: string
  type?: AlertType
  /** Milliseconds until it goes, not counting hover or focus. 3,000 by default; 0 keeps it. */
  duration?: number
  /** Shows a close button. True by default. */
  showClose?: boolean
  /** Where the same message already shows, restarts its time and adds no other. */
  grouping?: boolean
  onClose?: () => void
}

export interface MessageHandle {
  close(): void
}

export interface ConfirmOptions {
  title?: string
  confirmButtonText?: string
  cancelButtonText?: string
  /** With `danger`, the confirm button is red and focus starts on cancel. */
  type?: 'primary' | 'danger'
}

type Show = (options: string | MessageOptions) => MessageHandle

export interface MessageService extends Show, Record<AlertType, Show> {
  closeAll(): void
  /** Asks in a modal dialog. Resolves `true` if confirmed, and `false` otherwise and on a server. */
  confirm(message: string, options?: ConfirmOptions): Promise<boolean>
}
