export interface DividerProps {
  /** A vertical divider stands inline, between words or buttons, and has no caption. */
  direction?: 'horizontal' | 'vertical'
  /** Where the caption sits. `left` and `right` swap in a right-to-left page. */
  contentPosition?: 'left' | 'center' | 'right'
  /** The style of the line. */
  borderStyle?: 'solid' | 'dashed' | 'dotted' | 'double' | 'none'
}
