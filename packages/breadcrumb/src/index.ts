import { withInstall, type Installable } from '@mortise/utils'
import Breadcrumb from './Breadcrumb.vue'
import BreadcrumbItem from './BreadcrumbItem.vue'

export const MtBreadcrumb: Installable<typeof Breadcrumb> = /* @__PURE__ */ withInstall(
  Breadcrumb,
  BreadcrumbItem,
)
export const MtBreadcrumbItem: Installable<typeof BreadcrumbItem> =
  /* @__PURE__ */ withInstall(BreadcrumbItem)
export default MtBreadcrumb

export type { BreadcrumbItemProps, BreadcrumbProps } from './types'
