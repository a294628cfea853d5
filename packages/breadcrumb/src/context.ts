import { contextKey, type Child } from '@mortise/utils/internal'
import type { BreadcrumbProps } from './types'

export interface BreadcrumbContext {
  props: BreadcrumbProps
  join(item: Child): void
  isLast(item: Child): boolean
}

export const breadcrumbKey = /* @__PURE__ */ contextKey<BreadcrumbContext>('breadcrumb')
