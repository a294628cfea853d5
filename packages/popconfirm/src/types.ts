import type { ButtonType } from '@mortise/button'
import type { PopupProps } from '@mortise/popup/internal'
import type { Component } from 'vue'

export interface PopconfirmProps extends PopupProps {
  /** The question. */
  title?: string
  confirmButtonText?: string
  cancelButtonText?: string
  /** The colour of the confirm button. */
  confirmButtonType?: ButtonType
  /** Replaces the warning icon: a component, or the name of a registered one. */
  icon?: Component | string
  /** Shows no icon. */
  hideIcon?: boolean
  /** A CSS length or a number of pixels. By default, as wide as the question. */
  width?: string | number
}
