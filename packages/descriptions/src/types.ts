import type { Size } from '@mortise/utils'

export interface DescriptionsProps {
  /** How many items stand in a row, up to 12. */
  column?: number | string
  /** Labels stand beside their values, or above them. */
  direction?: 'horizontal' | 'vertical'
  /** Draws lines around the cells, and fills those of the labels. */
  border?: boolean
  /** Inherited from a form item, form or config when absent. */
  size?: Size | ''
  /** A title above the list. */
  title?: string
  /** A text across from the title. */
  extra?: string
  /** The width of every label. A column's longest label sets it when this is absent. */
  labelWidth?: number | string
}

export interface DescriptionsItemProps {
  /** What the value is. */
  label?: string
  /** How many columns it covers, as far as its row has room. */
  span?: number | string
  /** The width of its label, in place of the list's. */
  labelWidth?: number | string
  /** The least width of its value. */
  minWidth?: number | string
  /** The same as `min-width`, since the columns share out all the room. */
  width?: number | string
  /** How its text is aligned. `left` and `right` swap in a right-to-left page. */
  align?: 'left' | 'center' | 'right'
  /** How its label is aligned, in place of `align`. */
  labelAlign?: 'left' | 'center' | 'right'
  /** A class for the value. */
  className?: string
  /** A class for the label. */
  labelClassName?: string
}
