import { nextTick } from 'vue'
import type { TableInstance } from './types'
import type { Table } from './use-table'

export function createMethods(table: Table): TableInstance {
  const { selection, order, scroller } = table
  const scrollTo = (options: ScrollToOptions): void => scroller.value?.scrollTo(options)
  return {
    getSelectionRows: selection.rows,
    clearSelection: selection.clear,
    toggleRowSelection: selection.set,
    // After the render, since it often follows new data in the same tick.
    toggleAllSelection: () => void nextTick(selection.toggleAll),
    toggleRowExpansion: table.opening.toggle,
    setCurrentRow: table.current.set,
    sort: order.sort,
    clearSort: order.clearSort,
    clearFilter(keys) {
      for (const column of table.columns.leaves.value)
        if (!keys || [keys].flat().includes(column.filterKey)) column.filter.value = []
    },
    scrollTo,
    setScrollTop: (top) => scrollTo({ top }),
    setScrollLeft: (left) => scrollTo({ left }),
  }
}
