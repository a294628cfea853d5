import type { VNode } from 'vue'

export interface SpaceProps {
  /** The children run across or down. */
  direction?: 'horizontal' | 'vertical'
  /** The gap: `small`, `default`, `large`, pixels, a CSS length, or a pair for across and down. */
  size?: number | string | [number | string, number | string]
  /** How the children line up, as a value of `align-items`. They are centred when it is absent. */
  alignment?: string
  /** It takes a whole line, and the children of a vertical one are as wide as that. */
  block?: boolean
  /** Where the children stand along a `block`. */
  justify?: 'start' | 'center' | 'end' | 'space-between'
  /** Children that do not fit go on to another line. */
  wrap?: boolean
  /** A text or a node to put between each two children. */
  spacer?: string | number | VNode
  /** The children grow to fill the width, and wrap. */
  fill?: boolean
  /** With `fill`, the least width of a child, as a percentage. */
  fillRatio?: number | string
}
