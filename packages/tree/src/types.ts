import type { Size } from '@mortise/utils'

export interface TreeProps {
  /** Inherited from a form item, form or config when absent. */
  size?: Size
}
