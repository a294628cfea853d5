import { withInstall, type Installable } from '@mortise/utils'
import Breadcrumb from './Breadcrumb.vue'

export const MtBreadcrumb: Installable<typeof Breadcrumb> = /* @__PURE__ */ withInstall(Breadcrumb)
export default MtBreadcrumb

export type { BreadcrumbProps } from './types'
