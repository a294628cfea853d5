import type { Size } from '@mortise/utils'

export interface TagProps {
  /** Its hue. An empty text means `primary`. */
  type?: '' | 'primary' | 'success' | 'info' | 'warning' | 'danger'
  /** Tinted, solid or outlined. */
  effect?: 'light' | 'dark' | 'plain'
  /** Inherited from a form item, form or config when absent. */
  size?: Size | ''
  /** Fully rounded ends. */
  round?: boolean
  /** A stronger border. */
  hit?: boolean
  /** A background of your own, on which the text is black or white. */
  color?: string
  /** Shows a button that asks to remove it. */
  closable?: boolean
  /** Disables that button. Inherited from a form item, form or config when absent. */
  disabled?: boolean
}
