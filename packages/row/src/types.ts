export interface RowProps {
  /** The gap between columns, in pixels or as a CSS length. */
  gutter?: number | string
  /** Where the columns stand in a line that they do not fill. */
  justify?: 'start' | 'end' | 'center' | 'space-around' | 'space-between' | 'space-evenly'
  /** How columns of different heights line up. They stretch when it is absent. */
  align?: 'top' | 'middle' | 'bottom'
  /** The element to render. */
  tag?: string
}

/** A span, or a span and an offset. */
export type ColSize = number | string | { span?: number | string; offset?: number | string }

export interface ColProps {
  /** How many of the 24 columns it covers. 0 hides it. */
  span?: number | string
  /** How many columns stay empty before it. */
  offset?: number | string
  /** Its size in a window under 768 px. */
  xs?: ColSize
  /** Its size from 768 px up. */
  sm?: ColSize
  /** Its size from 992 px up. */
  md?: ColSize
  /** Its size from 1200 px up. */
  lg?: ColSize
  /** Its size from 1920 px up. */
  xl?: ColSize
  /** The element to render. */
  tag?: string
}
