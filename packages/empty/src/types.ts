export interface EmptyProps {
  /** What is missing. The locale's "No data" when absent. */
  description?: string
  /** The address of a picture, in place of the drawing. */
  image?: string
  /** The width of the picture, in pixels or as a CSS length. */
  imageSize?: number | string
}
