import type { StyleValue } from 'vue'

type Classes = string | string[] | Record<string, boolean>

export interface ScrollbarProps {
  /** In pixels or as a CSS length. It is as high as its parent when this is absent. */
  height?: number | string
  /** It grows with its content up to this height. */
  maxHeight?: number | string
  /** The bar has its full colour at rest too, and not only under the pointer or with focus. */
  always?: boolean
  /** Leaves the bar as the browser draws it. */
  native?: boolean
  /** A class for the element that scrolls. */
  wrapClass?: Classes
  /** A style for the element that scrolls. */
  wrapStyle?: StyleValue
  /** A class for the element around the content. */
  viewClass?: Classes
  /** A style for the element around the content. */
  viewStyle?: StyleValue
  /** The element around the content, such as `ul`. */
  tag?: string
  /** When absent, it is a tab stop while there is something to scroll. */
  tabindex?: number | string
  /** Names the area for a screen reader, and makes it a region. */
  ariaLabel?: string
  /** The id of an element that names the area, in place of `aria-label`. */
  ariaLabelledby?: string
}

export interface ScrollPosition {
  scrollTop: number
  scrollLeft: number
}
