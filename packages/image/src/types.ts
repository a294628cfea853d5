export interface ImageProps {
  /** The address of the image. */
  src?: string
  /** What it shows. Leave it out for an image that only decorates. */
  alt?: string
  /** How it fills its box, as `object-fit`. */
  fit?: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down' | ''
  /** Loads only when it comes near the window. */
  lazy?: boolean
  /** The images that a press opens in a preview. */
  previewSrcList?: readonly string[]
  /** Where the preview starts. By default at `src`, or else at the first. */
  initialIndex?: number
  /** A click beside the image closes the preview. */
  hideOnClickModal?: boolean
}
