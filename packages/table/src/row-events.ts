// One set of listeners serves all rows.
import { indexAfterKey, isMoveKey } from '@mortise/list/internal'
import type { Table } from './use-table'

/** A cell of this table, and not of one that is nested in it. */
export function cellOf({ currentTarget, target }: Event): HTMLTableCellElement | undefined {
  let cell = (target as Element).closest('td')
  while (cell && cell.parentElement!.parentElement !== currentTarget)
    cell = cell.parentElement!.closest('td')
  return cell?.parentElement!.dataset.row ? cell : undefined
}

export function rowListeners(table: Table): Record<string, (event: never) => void> {
  const { emit, lines } = table

  function placeOf(event: Event) {
    const cell = cellOf(event)
    const row = lines.value[Number(cell?.parentElement!.dataset.row)]?.row
    if (!cell || (event.target as Element).closest('.mt-table__tick,.mt-table__toggle')) return
    const column = table.columns.leaves.value[Number(cell.dataset.column ?? cell.cellIndex)]
    return { row, column, cell }
  }

  return {
    click(event: MouseEvent) {
      const at = placeOf(event)
      if (!at) return
      table.current.set(at.row)
      emit('cellClick', at.row, at.column, at.cell, event)
      emit('rowClick', at.row, at.column, event)
    },
    dblclick(event: MouseEvent) {
      const at = placeOf(event)
      if (!at) return
      emit('cellDblclick', at.row, at.column, at.cell, event)
      emit('rowDblclick', at.row, at.column, event)
    },
    contextmenu(event: MouseEvent) {
      const at = placeOf(event)
      if (at) emit('rowContextmenu', at.row, at.column, event)
    },
    keydown(event: KeyboardEvent) {
      const [row, body] = [event.target as HTMLTableRowElement, event.currentTarget as Element]
      if (row.parentElement !== body) return
      if (isMoveKey(event.key)) {
        const rows = [...body.querySelectorAll<HTMLElement>(':scope > [data-row]')]
        rows[indexAfterKey(rows as object[], rows.indexOf(row), event.key)].focus()
      } else if (event.key !== 'Enter' && event.key !== ' ') return
      else if (!event.repeat) row.cells[0].click()
      event.preventDefault()
    },
  }
}
