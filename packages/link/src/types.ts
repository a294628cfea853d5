import type { Size } from '@mortise/utils'

export interface LinkProps {
  /** Inherited from a form item, form or config when absent. */
  size?: Size
}
