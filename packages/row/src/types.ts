import type { Size } from '@mortise/utils'

export interface RowProps {
  /** Inherited from a form item, form or config when absent. */
  size?: Size
}
