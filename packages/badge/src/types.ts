import type { StyleValue } from 'vue'

export interface BadgeProps {
  /** A count or a short text. With none, no badge shows. */
  value?: number | string
  /** A number above this shows as `99+` does. */
  max?: number | string
  /** A dot in place of the value. */
  isDot?: boolean
  /** Hides the badge, and leaves what it sits on. */
  hidden?: boolean
  /** Shows a value of 0. */
  showZero?: boolean
  /** Its hue. */
  type?: '' | 'primary' | 'success' | 'info' | 'warning' | 'danger'
  /** A background of your own, on which the text is black or white. */
  color?: string
  /** Moves it outward and down, in pixels. */
  offset?: [number, number]
  /** A class for the badge itself. */
  badgeClass?: string
  /** A style for the badge itself. */
  badgeStyle?: StyleValue
}
