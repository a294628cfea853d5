import type { Size } from '@mortise/utils'

export interface ProgressProps {
  /** Inherited from a form item, form or config when absent. */
  size?: Size
}
