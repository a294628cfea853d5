import { computed, shallowReactive, toRaw, watch, type ComputedRef } from 'vue'
import type { TableRow } from './column-types'
import type { Host } from './state'
import type { TableKey } from './types'
import type { Columns } from './use-columns'
import { withDescendants, type Entries, type Entry } from './use-entries'

export interface Selection {
  has(key: unknown): boolean
  /** Of the header's box. */
  state: ComputedRef<boolean | 'mixed'>
  isOffered: ComputedRef<boolean>
  canSelect(row: TableRow, rowIndex: number): boolean
  rows(): TableRow[]
  set(row: TableRow, selected?: boolean): void
  /** As a person does. With `extend`, from the row that was pressed before. */
  press(rowIndex: number, extend: boolean): void
  toggleAll(): void
  clear(): void
}

interface Sources {
  columns: Columns
  entries: Entries
  /** The rows that show. */
  lines: ComputedRef<Entry[]>
  /** Those and the rows under closed ones. */
  passing(): Entry[]
}

export function useSelection(host: Host, { columns, entries, lines, passing }: Sources): Selection {
  const { props, emit } = host
  const { byKey, keyOf, ownKeyOf } = entries
  /** By key, so that Vue tells only the row whose tick changed. `row` is the one last seen. */
  const selected = shallowReactive(new Map<unknown, { own: unknown; row?: TableRow }>())
  const column = computed(() => columns.leaves.value.find(({ type }) => type === 'selection'))
  let anchor: unknown

  const canSelect = (row: TableRow, rowIndex: number): boolean =>
    !column.value?.props.selectable || !!column.value.props.selectable(row, rowIndex)
  const offered = computed(() => passing().filter(({ row }, at) => canSelect(row, at)))
  const state = computed(() => {
    if (!selected.size) return false
    // Past the tracking of each key: `size` tells of every change.
    const keys = toRaw(selected)
    const count = offered.value.reduce((sum, { key }) => sum + +keys.has(key), 0)
    return count > 0 && (count === offered.value.length || 'mixed')
  })

  const rows = (): TableRow[] =>
    [...selected].flatMap(([key, { row }]) => {
      const latest = byKey.value.get(key)?.row ?? row
      return latest === undefined ? [] : [latest]
    })

  function tell(): void {
    const keys = [...selected.values()].map(({ own }) => own as TableKey)
    if (props.rowKey) emit('update:selectedKeys', keys)
    emit('selectionChange', rows())
  }

  function write(changed: Pick<Entry, 'key' | 'row'>[], isOn: boolean): boolean {
    const { size } = selected
    for (const { key, row } of changed) {
      if (!isOn) selected.delete(key)
      else if (!selected.has(key)) selected.set(key, { own: ownKeyOf(row), row })
    }
    return selected.size !== size
  }

  function withChildren(entry: Entry): Entry[] {
    if (props.treeProps?.checkStrictly || !entry.children?.length) return [entry]
    const below = new Set(withDescendants(entry.children))
    return [entry, ...offered.value.filter((each) => below.has(each))]
  }

  /** A parent that was ticked before its children were loaded stands for them. */
  function tickArrivals(before: Entry[]): void {
    for (const { key, children } of withDescendants(before)) {
      const entry = !children?.length && selected.has(key) && byKey.value.get(key)
      if (entry) write(withChildren(entry), true)
    }
  }

  function takeGiven(): void {
    if (!props.selectedKeys) return
    const wanted = new Map(props.selectedKeys.map((own) => [`${own}`, own]))
    for (const key of selected.keys()) if (!wanted.has(key as string)) selected.delete(key)
    for (const [key, own] of wanted)
      if (!selected.has(key)) selected.set(key, { own, row: byKey.value.get(key)?.row })
  }
  takeGiven()
  watch(() => props.selectedKeys && [...props.selectedKeys], takeGiven)

  watch([entries.top, () => props.data], ([, data], [before, dataBefore]) => {
    const { size } = selected
    const reserves = column.value?.props.reserveSelection ?? (props.selectedKeys && true)
    if (reserves === false && data !== dataBefore) selected.clear()
    if (!size) return
    // A row that is taken out of the same list was deleted. One that a new list lacks may be on another page.
    const dropsAbsent = !props.rowKey || (!reserves && data === dataBefore)
    for (const { key, row } of withDescendants(before)) {
      const tick = selected.get(key)
      if (tick) tick.row = row
      if (tick && dropsAbsent && !byKey.value.has(key)) selected.delete(key)
    }
    if (props.lazy) tickArrivals(before)
    if (selected.size !== size) tell()
  })

  return {
    has: (key) => selected.has(key),
    state,
    isOffered: computed(() => offered.value.length > 0),
    canSelect,
    rows,
    set(row, isOn = !selected.has(keyOf(row))) {
      const entry = byKey.value.get(keyOf(row))
      if (write(entry ? withChildren(entry) : [{ key: keyOf(row), row }], isOn)) tell()
    },
    press(rowIndex, extend) {
      const entry = lines.value[rowIndex]
      const found = extend ? lines.value.findIndex(({ key }) => key === anchor) : -1
      const [from, to] = [rowIndex, found < 0 ? rowIndex : found].sort((a, b) => a - b)
      const span = lines.value
        .slice(from, to + 1)
        .filter(({ row }, at) => canSelect(row, from + at))
      anchor = entry.key
      write(span.flatMap(withChildren), !selected.has(entry.key))
      emit('select', rows(), entry.row)
      tell()
    },
    toggleAll() {
      if (write(offered.value, state.value !== true)) tell()
      emit('selectAll', rows())
    },
    clear() {
      if (!selected.size) return
      selected.clear()
      tell()
    },
  }
}
