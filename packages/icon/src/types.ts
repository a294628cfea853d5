import type { Component } from 'vue'

export interface IconProps {
  /** An SVG component, the name of a registered one, or else the classes of an icon font. */
  icon?: Component | string
  /** What the icon means. With none, a screen reader passes over it. */
  label?: string
  /** A CSS length or a number of pixels. By default, the size of the text. */
  size?: string | number
  /** A CSS colour. By default, the colour of the text. */
  color?: string
}
