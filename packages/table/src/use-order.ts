// Sorting and filtering. They read rows past Vue's tracking, so that a row stays while it is edited.
import { languageTag } from '@mortise/locale/internal'
import { useConfig } from '@mortise/utils/internal'
import { computed, shallowRef, toRaw, watch } from 'vue'
import type { Column } from './column'
import type { TableOrder, TableRow } from './column-types'
import { compareValues, sortValue } from './compare'
import type { Host } from './state'
import type { TableSort } from './types'
import type { Columns } from './use-columns'
import type { Entry } from './use-entries'
import { readerOf } from './values'

const ORDERS: TableOrder[] = ['ascending', 'descending', null]

export interface Order {
  of(column: Column): TableOrder
  /** To the column's next order. */
  step(column: Column): void
  sort(prop: string, order: TableOrder): void
  clearSort(): void
  setFilter(column: Column, values: readonly unknown[]): void
  apply(entries: Entry[]): Entry[]
}

export function useOrder({ props, emit }: Host, { leaves }: Columns): Order {
  const config = useConfig()
  const state = shallowRef<TableSort & { column?: Column }>({})
  watch(
    [() => props.defaultSort?.prop, () => props.defaultSort?.order],
    ([prop, order = 'ascending']) => (state.value = { prop, order }),
    { immediate: true },
  )

  const sorted = computed(() => {
    const { column, prop } = state.value
    const named = leaves.value.filter((each) => each === column || (prop && each.prop === prop))
    return (
      named.find((each) => each === column) ?? named.find((each) => each.props.sortable) ?? named[0]
    )
  })
  const of = (column: Column): TableOrder => (column === sorted.value && state.value.order) || null
  const collator = computed(
    () => new Intl.Collator(languageTag(config.locale?.name ?? 'en'), { numeric: true }),
  )

  function set(next: typeof state.value): void {
    state.value = next
    emit('sortChange', { column: sorted.value ?? null, prop: next.prop, order: next.order ?? null })
  }

  function sort(entries: Entry[]): Entry[] {
    const column = sorted.value
    if (!column || !of(column) || column.props.sortable === 'custom') return entries
    const direction = of(column) === 'ascending' ? 1 : -1
    const { sortMethod, sortBy = column.prop } = column.props
    if (sortMethod)
      return entries.toSorted((a, b) => direction * sortMethod(toRaw(a.row), toRaw(b.row)))

    const readers: ((row: TableRow, index: number) => unknown)[] =
      typeof sortBy === 'function' ? [sortBy] : [sortBy].flat().map(readerOf)
    const order = collator.value
    return entries
      .map((entry) => ({
        entry,
        values: readers.map((read) => sortValue(read(toRaw(entry.row), entry.index))),
      }))
      .sort((a, b) =>
        a.values.reduce(
          (result: number, value, at) =>
            result || compareValues(value, b.values[at], order, direction),
          0,
        ),
      )
      .map(({ entry }) => entry)
  }

  const filtering = computed(() =>
    leaves.value.filter((column) => column.filter.value.length && column.props.filterMethod),
  )

  /** A tree row stays for a match below it. */
  const passes = (entry: Entry): boolean =>
    filtering.value.every((column) =>
      column.filter.value.some((value) =>
        column.props.filterMethod!(value as never, toRaw(entry.row), column),
      ),
    ) || !!entry.children?.some(passes)

  return {
    of,
    step(column) {
      const orders = column.props.sortOrders ?? ORDERS
      const order = orders[(orders.indexOf(of(column)) + 1) % orders.length]
      set({ column, prop: column.prop, order })
    },
    sort: (prop, order) => set({ prop, order }),
    clearSort: () => void (state.value = {}),
    setFilter(column, values) {
      column.filter.value = values
      emit('filterChange', { [column.filterKey]: [...values] })
    },
    apply: (entries) => sort(filtering.value.length ? entries.filter(passes) : entries),
  }
}
