export interface ContainerProps {
  /** When absent, it is vertical around a header or a footer, and horizontal otherwise. */
  direction?: 'horizontal' | 'vertical'
}

export interface HeaderProps {
  /** In pixels or as a CSS length. 60 px when absent. */
  height?: number | string
  /** Draws a line below it. */
  border?: boolean
}

export interface AsideProps {
  /** In pixels or as a CSS length. 300 px when absent. */
  width?: number | string
  /** Draws a line between it and the main part. */
  border?: boolean
}

export interface FooterProps {
  /** In pixels or as a CSS length. 60 px when absent. */
  height?: number | string
  /** Draws a line above it. */
  border?: boolean
}
