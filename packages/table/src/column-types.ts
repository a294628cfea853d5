import type { VNodeChild } from 'vue'

export type TableRow = Record<string, unknown>
export type TableOrder = 'ascending' | 'descending' | null

/** A column, as slots, callbacks and events get it. */
export interface TableColumnInfo {
  readonly id: string
  readonly type: 'default' | 'selection' | 'index' | 'expand'
  readonly label: string | undefined
  readonly prop: string | undefined
  /** The same as `prop`. */
  readonly property: string | undefined
  readonly columnKey: string | undefined
}

/** What the slot of a cell gets. */
export interface TableScope<Row = TableRow> {
  row: Row
  column: TableColumnInfo
  /** The row's place in `data`, or among its parent's children, however the table is sorted. */
  $index: number
  /** Its place among the rows that show. */
  rowIndex: number
}

export interface TableColumnProps<Row = TableRow> {
  /** A column of tick boxes, of row numbers, or of buttons that open the default slot under a row. */
  type?: 'default' | 'selection' | 'index' | 'expand' | ''
  /** The heading. */
  label?: string
  /** The path of the value in a row, such as `customer.name`. */
  prop?: string
  /** The same as `prop`. */
  property?: string
  /** Its name in `filter-change` and in the names of slots. By default, `prop`. */
  columnKey?: string
  /** Pixels. A column with none shares the room that is left. */
  width?: string | number
  /** The least width in pixels, which is also its share of the room. By default, 80. */
  minWidth?: string | number
  /** It stands at that side, and stays in view. `true` means `left`. */
  fixed?: boolean | 'left' | 'right'
  /** `left` and `right` swap in a right-to-left page. */
  align?: 'left' | 'center' | 'right'
  /** For the heading, in place of `align`. */
  headerAlign?: 'left' | 'center' | 'right'
  /** A class for its cells and its heading. */
  className?: string
  /** A class for its heading. */
  labelClassName?: string
  /** Gives what a cell shows. */
  formatter?: (row: Row, column: TableColumnInfo, value: unknown, rowIndex: number) => VNodeChild
  /** With `type="index"`, the first number, or a function that gives each. */
  index?: number | ((rowIndex: number) => number | string)
  /** In place of the table's. */
  showOverflowTooltip?: boolean | object
  /** With `custom`, it only emits `sort-change`, for a server to sort. */
  sortable?: boolean | 'custom'
  /** The orders that clicks go through. */
  sortOrders?: readonly TableOrder[]
  /** What to sort by in place of `prop`: a path, several, or a function. */
  sortBy?: string | readonly string[] | ((row: Row, index: number) => unknown)
  /** Compares two rows, for the ascending order. */
  sortMethod?: (a: Row, b: Row) => number
  /** The choices of its filter. */
  filters?: readonly { text: string; value: unknown }[]
  /** Whether a row matches one chosen value. With none, it only emits `filter-change`. */
  filterMethod?: (value: never, row: Row, column: TableColumnInfo) => boolean
  /** When false, one value is chosen at a time. */
  filterMultiple?: boolean
  /** The values that are chosen at the start, and whenever this changes. */
  filteredValue?: readonly unknown[]
  /** Whether a person can tick a row. */
  selectable?: (row: Row, rowIndex: number) => boolean
  /** With a `row-key`, ticks outlive new data. When false, new data clears them. */
  reserveSelection?: boolean
  /** Whether a person can resize it. By default, in a table with a `border`. */
  resizable?: boolean
}

/** Element's name for a column, which its apps use both to describe one and in callbacks. */
export type TableColumnCtx<Row = TableRow> = Omit<TableColumnProps<Row>, keyof TableColumnInfo> &
  TableColumnInfo

/** An entry of the table's `columns`. */
export interface TableColumn<Row = TableRow> extends TableColumnProps<Row> {
  /** The columns under this heading. */
  children?: readonly TableColumn<Row>[]
}
