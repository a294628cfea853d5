import type { Size } from '@mortise/utils'

export interface TextProps {
  /** Its hue. It has the colour of plain text when this is absent or empty. */
  type?: '' | 'primary' | 'success' | 'info' | 'warning' | 'danger'
  /** Inherited from a form item, form or config when absent. */
  size?: Size | ''
  /** Keeps it to one line, which ends in an ellipsis. */
  truncated?: boolean
  /** Keeps it to this many lines. */
  lineClamp?: number | string
  /** The element to render, such as `p`, `b` or `del`. */
  tag?: string
}
