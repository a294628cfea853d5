import { withInstall, type Installable } from '@mortise/utils'
import Table from './Table.vue'
import Column from './TableColumn.vue'
import VirtualRows from './VirtualRows.vue'

// Without the virtual rows, which an app would then ship whether it uses them or not.
export const MtTable: Installable<typeof Table> = /* @__PURE__ */ withInstall(Table, Column)
export const MtTableColumn: Installable<typeof Column> = /* @__PURE__ */ withInstall(Column)
export const MtVirtualRows: Installable<typeof VirtualRows> =
  /* @__PURE__ */ withInstall(VirtualRows)
export default MtTable

export type {
  TableColumn,
  TableColumnCtx,
  TableColumnInfo,
  TableColumnProps,
  TableOrder,
  TableScope,
} from './column-types'
export type { TableInstance, TableKey, TableProps, TableSort, TableSortChange } from './types'
