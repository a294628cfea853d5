import { withInstall, type Installable } from '@mortise/utils'
import Pagination from './Pagination.vue'

export const MtPagination: Installable<typeof Pagination> = /* @__PURE__ */ withInstall(Pagination)
export default MtPagination

export type { PaginationProps } from './types'
