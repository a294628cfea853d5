import type { Component } from 'vue'

export interface BreadcrumbProps {
  /** The text between two items. */
  separator?: string
  /** An icon in place of that text: a component, or its registered name. */
  separatorIcon?: Component | string
}

export interface BreadcrumbItemProps {
  /** A path or a location for the app's router. */
  to?: string | object
  /** The router replaces the current entry of the history. */
  replace?: boolean
  /** An address for the browser to load. */
  href?: string
}
