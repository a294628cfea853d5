import type { ButtonType } from '@mortise/button'
import type { VNode } from 'vue'

/** How a message box ended. `close` is Escape, the backdrop or the close button. */
export type MessageBoxAction = 'confirm' | 'cancel' | 'close'

/** A text is always shown as text. For markup, give a node from `h()`. */
export type MessageBoxContent = string | VNode | (() => VNode)

/** What a prompt resolves. */
export interface MessageBoxInput {
  value: string
  action: MessageBoxAction
}

export interface MessageBoxOptions {
  title?: string
  message?: MessageBoxContent
  /** Shows the icon of that type. With `warning` or `error`, focus starts on the cancel button. */
  type?: 'info' | 'success' | 'warning' | 'error' | ''
  confirmButtonText?: string
  cancelButtonText?: string
  /** The colour of the confirm button. */
  confirmButtonType?: ButtonType
  confirmButtonClass?: string
  cancelButtonClass?: string
  showConfirmButton?: boolean
  showCancelButton?: boolean
  showClose?: boolean
  /** True by default, but not for `alert`. */
  closeOnClickModal?: boolean
  /** True by default, but not for `alert`. */
  closeOnPressEscape?: boolean
  /** Rejects with `close` in place of `cancel` where the cancel button was not pressed. */
  distinguishCancelAndClose?: boolean
  /** Centres the text and the buttons. */
  center?: boolean
  customClass?: string
  /** The work that confirming starts. The box waits for its promise, and stays open if that rejects. */
  onConfirm?(value: string): unknown
  /** Decides by calling `done` when the box closes. It may change `state` meanwhile. */
  beforeClose?(action: MessageBoxAction, state: MessageBoxState, done: () => void): unknown
  /** Gets the outcome in place of the promise, which then never settles. */
  callback?(outcome: MessageBoxAction | MessageBoxInput): unknown

  showInput?: boolean
  inputValue?: string
  /** The `type` of the input, such as `password` or `textarea`. */
  inputType?: string
  inputPlaceholder?: string
  /** What the text has to match. */
  inputPattern?: RegExp
  /** Refuses the text by giving `false`, or the message to show. */
  inputValidator?(value: string): boolean | string | void | Promise<boolean | string | void>
  /** Shows when the pattern or the validator refuses the text. */
  inputErrorMessage?: string
}

/** The open box, as `beforeClose` may change it. */
export interface MessageBoxState extends MessageBoxOptions {
  inputValue: string
  confirmButtonLoading: boolean
}

interface Shortcut<Outcome> {
  (message: MessageBoxContent, options?: MessageBoxOptions): Promise<Outcome>
  (message: MessageBoxContent, title?: string, options?: MessageBoxOptions): Promise<Outcome>
}

/** Each promise resolves when the person confirms, and rejects with `cancel` otherwise. */
export interface MessageBoxService {
  (options: MessageBoxOptions & { showInput: true }): Promise<MessageBoxInput>
  (options: MessageBoxOptions | string): Promise<MessageBoxAction>
  alert: Shortcut<MessageBoxAction>
  confirm: Shortcut<MessageBoxAction>
  prompt: Shortcut<MessageBoxInput>
  /** Closes every box, as if it had been dismissed. */
  close(): void
}
