import type { PanelProps } from '@mortise/modal/internal'

export interface DrawerProps extends PanelProps {
  /** The way that it slides in: `rtl` comes from the right. In a right-to-left page the sides swap. */
  direction?: 'rtl' | 'ltr' | 'ttb' | 'btt'
  /** Its width, or its height at the top or bottom: a CSS length or a number of pixels. */
  size?: string | number
  /** The size of a drawer at a side, where `size` is absent. */
  width?: string | number
  /** When false, it has no title or close button. `title` still names it. */
  withHeader?: boolean
}
