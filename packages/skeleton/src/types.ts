export interface SkeletonProps {
  /** Shows the shapes. When false, the content shows. */
  loading?: boolean
  /** The shapes pulse. */
  animated?: boolean
  /** How many lines follow the short first one. */
  rows?: number | string
  /** How many times the lines, or the template, are repeated. */
  count?: number | string
  /** Milliseconds of loading before the shapes show, so that a quick answer does not flicker. */
  throttle?: number | string
}

export interface SkeletonItemProps {
  /** What the shape stands in for. */
  variant?: 'p' | 'text' | 'h1' | 'h3' | 'caption' | 'button' | 'image' | 'circle' | 'rect'
}
