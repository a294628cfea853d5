import type { StyleValue } from 'vue'

type Classes = string | string[] | Record<string, boolean>

export interface CardProps {
  /** The text of the header. */
  header?: string
  /** The text of the footer. */
  footer?: string
  /** When it casts a shadow. `hover` also counts focus inside it. */
  shadow?: 'always' | 'hover' | 'never'
  /** A style for the body, such as another padding. */
  bodyStyle?: StyleValue
  /** A class for the body. */
  bodyClass?: Classes
  /** A class for the header. */
  headerClass?: Classes
  /** A class for the footer. */
  footerClass?: Classes
}
