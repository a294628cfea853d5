import { contextKey } from '@mortise/utils/internal'
import type { CollapseName, CollapseProps } from './types'

export interface CollapseContext {
  props: CollapseProps
  isOpen(name: CollapseName): boolean
  toggle(name: CollapseName): void
}

export const collapseKey = /* @__PURE__ */ contextKey<CollapseContext>('collapse')
