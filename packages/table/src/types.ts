import type { Size } from '@mortise/utils'
import type { HTMLAttributes, StyleValue, VNodeChild } from 'vue'
import type { TableColumn, TableColumnInfo, TableOrder, TableRow } from './column-types'

export type TableKey = string | number

export interface TableSort {
  prop?: string
  order?: TableOrder
}

export interface TableSortChange {
  column: TableColumnInfo | null
  prop: string | undefined
  order: TableOrder
}

export interface RowPlace<Row> {
  row: Row
  /** Among the rows that show. */
  rowIndex: number
}

export interface HeaderPlace {
  column: TableColumnInfo
  rowIndex: number
  columnIndex: number
}

export type CellPlace<Row> = RowPlace<Row> & HeaderPlace

type Classes = HTMLAttributes['class']
type Span = readonly number[] | { rowspan: number; colspan: number }

export interface TableProps<Row = TableRow> {
  /** The rows. The table never changes them. */
  data?: readonly Row[] | null
  /** The columns, in place of `MtTableColumn` children or before them. */
  columns?: readonly TableColumn<Row>[]
  /** The path that identifies a row, or a function that gives its key. */
  rowKey?: string | ((row: Row) => TableKey)
  /** The keys of the ticked rows, for `v-model:selected-keys`. */
  selectedKeys?: readonly TableKey[]
  /** The keys of the open rows, for `v-model:expand-row-keys`. */
  expandRowKeys?: readonly TableKey[]
  /** Rows are open until they are closed. */
  defaultExpandAll?: boolean
  /** The order that it starts in. */
  defaultSort?: TableSort
  /** With it, the header and the summary stay in view while the rows scroll. */
  height?: string | number
  /** As `height`, for a table that may be shorter. */
  maxHeight?: string | number
  /** Fills every other row. */
  stripe?: boolean
  /** Draws lines between columns, and lets a person resize them. */
  border?: boolean
  /** Inherited from a form item, form or config when absent. */
  size?: Size | ''
  /** When false, columns keep their least widths and do not fill the room. */
  fit?: boolean
  /** With `auto`, the content decides the widths. */
  tableLayout?: 'fixed' | 'auto'
  /** When false, the header is there for a screen reader only. */
  showHeader?: boolean
  /** Marks the row that was last clicked. Arrow keys and Enter then work on the rows. */
  highlightCurrentRow?: boolean
  /** The key of the row to mark. */
  currentRowKey?: TableKey
  /** Keeps each cell on one line, and shows a clipped one whole in a tooltip. */
  showOverflowTooltip?: boolean | object
  /** What shows when there are no rows. */
  emptyText?: string
  /** Adds a row with the sum of each column of numbers. */
  showSummary?: boolean
  /** The first cell of that row. */
  sumText?: string
  /** Gives the cells of that row. */
  summaryMethod?: (given: { columns: TableColumnInfo[]; data: Row[] }) => readonly VNodeChild[]
  /** Gives the rows and columns that a cell covers, or zeros for one that is covered. */
  spanMethod?: (place: CellPlace<Row>) => Span | undefined
  /** The fields of tree rows. With `checkStrictly`, a parent's box leaves its children alone. */
  treeProps?: { children?: string; hasChildren?: string; checkStrictly?: boolean }
  /** Pixels that each level of a tree moves in. */
  indent?: number | string
  /** Children come from `load`, for each row that says `hasChildren`. */
  lazy?: boolean
  /** Gives a row's children, to `resolve` or as a promise. */
  load?: (row: Row, node: { level: number }, resolve: (children: Row[]) => void) => unknown
  /** A class for rows. */
  rowClassName?: string | ((place: RowPlace<Row>) => Classes)
  /** A style for rows. */
  rowStyle?: StyleValue | ((place: RowPlace<Row>) => StyleValue)
  /** A class for cells. */
  cellClassName?: string | ((place: CellPlace<Row>) => Classes)
  /** A style for cells. */
  cellStyle?: StyleValue | ((place: CellPlace<Row>) => StyleValue)
  /** A class for the header's cells. */
  headerCellClassName?: string | ((place: HeaderPlace) => Classes)
  /** A style for the header's cells. */
  headerCellStyle?: StyleValue | ((place: HeaderPlace) => StyleValue)
}

export interface TableEmits<Row = TableRow> {
  /** The keys of the ticked rows, on any page. */
  'update:selectedKeys': [keys: TableKey[]]
  /** The keys of the open rows. */
  'update:expandRowKeys': [keys: TableKey[]]
  /** The ticked rows changed, by a person, a method or new data. */
  selectionChange: [selection: Row[]]
  /** A person ticked or unticked a row. */
  select: [selection: Row[], row: Row]
  /** A person ticked or unticked the header's box. */
  selectAll: [selection: Row[]]
  /** The order changed. With `sortable="custom"`, fetch the rows anew. */
  sortChange: [sort: TableSortChange]
  /** A filter changed. It has the chosen values under the column's key. */
  filterChange: [filters: Record<string, unknown[]>]
  /** A row was opened or closed. It has the open rows, or for a tree row whether it is open. */
  expandChange: [row: Row, open: Row[] | boolean]
  /** The children of a row could not be loaded. Opening it tries again. */
  loadError: [error: unknown, row: Row]
  /** Another row is the current one. */
  currentChange: [row: Row | null, before: Row | null]
  /** A row was clicked, other than on its tick box or its arrow. */
  rowClick: [row: Row, column: TableColumnInfo, event: MouseEvent]
  /** A row was clicked twice. */
  rowDblclick: [row: Row, column: TableColumnInfo, event: MouseEvent]
  /** A row's context menu was asked for. */
  rowContextmenu: [row: Row, column: TableColumnInfo, event: MouseEvent]
  /** Comes before `row-click`. */
  cellClick: [row: Row, column: TableColumnInfo, cell: HTMLElement, event: MouseEvent]
  /** Comes before `row-dblclick`. */
  cellDblclick: [row: Row, column: TableColumnInfo, cell: HTMLElement, event: MouseEvent]
  /** A column's heading was clicked. */
  headerClick: [column: TableColumnInfo, event: MouseEvent]
  /** A person resized a column. */
  headerDragend: [width: number, before: number, column: TableColumnInfo]
}

/** What a template ref to `MtTable` offers. */
export interface TableInstance<Row = TableRow> {
  /** The ticked rows that the table has seen, on any page. */
  getSelectionRows(): Row[]
  clearSelection(): void
  toggleRowSelection(row: Row, selected?: boolean): void
  toggleAllSelection(): void
  toggleRowExpansion(row: Row, open?: boolean): void
  setCurrentRow(row?: Row | null): void
  sort(prop: string, order: TableOrder): void
  clearSort(): void
  /** Of the columns with these keys, or of all. */
  clearFilter(columnKeys?: string | readonly string[]): void
  scrollTo(options: ScrollToOptions): void
  setScrollTop(top: number): void
  setScrollLeft(left: number): void
}
