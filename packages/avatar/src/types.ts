import type { Component } from 'vue'

export interface AvatarProps {
  /** The address of the picture. */
  src?: string
  /** Pictures for other pixel densities, as the `srcset` of an image. */
  srcSet?: string
  /** Who it is, for a screen reader. Leave it out where the name stands beside it. */
  alt?: string
  /** `small`, `default`, `large`, pixels or a CSS length. */
  size?: number | string
  /** A circle, or a square with rounded corners. */
  shape?: 'circle' | 'square'
  /** How the picture fills the shape. */
  fit?: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down'
  /** An icon component, or its registered name, for when there is no picture. */
  icon?: Component | string
}
