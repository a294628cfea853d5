// Render functions, since a cell draws a slot of its column, which is another component.
import type { Branch } from '@mortise/tree-model/internal'
import { slotOutlet, vCssVars } from '@mortise/utils/internal'
import { h, inject, withDirectives, type FunctionalComponent, type VNodeChild } from 'vue'
import type { Column } from './column'
import type { TableRow } from './column-types'
import { tableKey } from './context'
import Toggle from './Toggle.vue'
import { toText } from './values'

interface Place {
  column: Column
  row: unknown
  index: number
  rowIndex: number
}

const PLACE = ['column', 'row', 'index', 'rowIndex'] as const

function valueIn({ column, row, rowIndex }: Place): VNodeChild {
  const { index = 1, formatter } = column.props
  if (column.type === 'index')
    return typeof index === 'function' ? index(rowIndex) : rowIndex + index
  const value = column.read.value(row as TableRow)
  return formatter ? formatter(row as TableRow, column, value, rowIndex) : toText(value)
}

function contentOf(place: Place): VNodeChild {
  const { column, row, index: $index, rowIndex } = place
  const slots = column.slots.value
  if (!slots.default) return valueIn(place)
  return slotOutlet(slots, 'default', { row, column, $index, rowIndex })
}

export const Cell: FunctionalComponent<Place & { rowKey: unknown; node?: Branch }> =
  /* @__PURE__ */ Object.assign(
    (props: Place & { rowKey: unknown; node?: Branch }) => {
      const { column, row, rowKey, rowIndex, node } = props
      const isToggle = column.type === 'expand'
      const toggle = (isToggle || node) && h(Toggle, { row, rowKey, rowIndex, node })
      const cell = h(
        'td',
        node && { 'data-level': node.level },
        [toggle || [], isToggle ? [] : [contentOf(props)]].flat(),
      )
      if (!column.side && !node) return cell
      const offset = column.side && `${inject(tableKey)!.columns.offsets.value.get(column)}px`
      const vars = { '--mt-table-offset': offset, '--mt-table-level': node && node.level - 1 }
      return withDirectives(cell, [[vCssVars, vars]])
    },
    { props: [...PLACE, 'rowKey' as const, 'node' as const] },
  )

export const Details: FunctionalComponent<Place> = /* @__PURE__ */ Object.assign(
  (props: Place) => h('td', { class: 'mt-table__details mt-spaced' }, [contentOf(props)]),
  { props: [...PLACE] },
)
