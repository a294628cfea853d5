import type { Size } from '@mortise/utils'

export interface PaginationProps {
  currentPage?: number
  pageSize?: number
  /** How many items there are. Until it is above 0, the current page is left as it is. */
  total?: number | string | null
  /** How many pages there are, in place of `total`. */
  pageCount?: number | string
  /** The page to start on, with no `v-model:current-page`. */
  defaultCurrentPage?: number
  /** The size to start with, with no `v-model:page-size`. */
  defaultPageSize?: number
  /** The sizes that a person can choose from. */
  pageSizes?: readonly number[]
  /** How many page numbers show, at most. An odd number from 5. */
  pagerCount?: number | string
  /** The parts, in order: `total`, `sizes`, `prev`, `pager`, `next`, `jumper` and `slot`. Those after `->` stand at the end. */
  layout?: string
  /** Fills the buttons. */
  background?: boolean
  /** Shows nothing while there is one page. */
  hideOnSinglePage?: boolean
  /** In place of the arrow to the previous page. */
  prevText?: string
  /** In place of the arrow to the next page. */
  nextText?: string
  /** The same as `size="small"`. */
  small?: boolean
  /** Inherited from a form item, form or config when absent. */
  size?: Size | ''
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
}
