import { contextKey } from '@mortise/utils/internal'
import type { Column } from './column'
import type { Table } from './use-table'

export const tableKey = /* @__PURE__ */ contextKey<Table>('table')
/** The column around another. In a cell, where no column belongs, it is `false`. */
export const columnKey = /* @__PURE__ */ contextKey<Column | null | false>('table-column')
