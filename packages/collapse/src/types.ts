export type CollapseName = string | number

export interface CollapseProps {
  /** One item is open at a time, and the model is its name, or `''`. */
  accordion?: boolean
  /** The side of the arrow. Left and right change places in a right-to-left page. */
  expandIconPosition?: 'left' | 'right'
  /** The level of each item's heading. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6
}

export interface CollapseItemProps {
  /** Its heading. */
  title?: string
  /** What `v-model` calls it. */
  name?: CollapseName
  /** A person cannot open or close it. */
  disabled?: boolean
}
