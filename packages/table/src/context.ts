import { contextKey } from '@mortise/utils/internal'
import type { Column } from './column'
import type { Table } from './use-table'

export const tableKey = /* @__PURE__ */ contextKey<Table>('table')
export const columnKey = /* @__PURE__ */ contextKey<Column | null>('table-column')
