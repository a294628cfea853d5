import type { PanelProps } from '@mortise/modal/internal'

export interface DialogProps extends PanelProps {
  /** A CSS length or a number of pixels. It never exceeds the window. */
  width?: string | number
  /** The distance from the top of the window. A tall dialog moves up to fit. */
  top?: string | number
  /** Stands in the middle of the window, whatever `top` says. */
  alignCenter?: boolean
  /** Centres the title and the footer's buttons. */
  center?: boolean
  /** Fills the window. */
  fullscreen?: boolean
  /** Can be moved by its header, within the window. */
  draggable?: boolean
}
