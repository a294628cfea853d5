/** A colour, which holds below this percentage. */
export interface ProgressColor {
  color: string
  percentage: number
}

export interface ProgressProps {
  /** How much is done. It is kept between 0 and 100. */
  percentage?: number | string
  /** A bar, a ring, or a ring that is open at the bottom. */
  type?: 'line' | 'circle' | 'dashboard'
  /** Colours it, and shows an icon in place of the text. */
  status?: '' | 'success' | 'warning' | 'exception'
  /** The thickness of the bar or ring, in pixels. */
  strokeWidth?: number | string
  /** The shape of its ends. */
  strokeLinecap?: 'butt' | 'round' | 'square'
  /** The diameter of a ring, in pixels. */
  width?: number | string
  /** Shows the text. */
  showText?: boolean
  /** Puts the text inside the bar. */
  textInside?: boolean
  /** Makes the text from the percentage. */
  format?: (percentage: number) => string
  /** A colour, a function that gives one, or colours for rising percentages. */
  color?: string | (string | ProgressColor)[] | ((percentage: number) => string)
  /** It keeps moving, for a task of unknown length. */
  indeterminate?: boolean
  /** Stripes the bar. */
  striped?: boolean
  /** Moves the stripes. */
  stripedFlow?: boolean
  /** The seconds that one round of `indeterminate` or `striped-flow` takes. */
  duration?: number | string
}
