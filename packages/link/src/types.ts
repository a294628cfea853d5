import type { Component } from 'vue'

export interface LinkProps {
  /** Its colour. */
  type?: 'default' | 'primary' | 'success' | 'warning' | 'danger' | 'info' | ''
  /** When it is underlined. `true` means on hover, and `false` never. */
  underline?: boolean | 'always' | 'hover' | 'never'
  /** It leads nowhere and takes no click. */
  disabled?: boolean
  /** An address for the browser to load. */
  href?: string
  /** A path or a location for the app's router. */
  to?: string | object
  /** The router replaces the current entry of the history. */
  replace?: boolean
  /** Where it opens. A screen reader is told of `_blank`. */
  target?: string
  /** An icon before the text: a component, or its registered name. */
  icon?: Component | string
}
