<script setup lang="ts">
import type { Branch } from '@mortise/tree-model/internal'
import { inject, mergeProps, type Component } from 'vue'
import { Cell, Details } from './cell'
import type { TableRow } from './column-types'
import { tableKey } from './context'
import TickCell from './TickCell.vue'
import type { Plan } from './use-table'
import { given, toText } from './values'

const props = defineProps<{
  row: unknown
  rowKey: unknown
  index: number
  rowIndex: number
  node?: Branch
}>()

const table = inject(tableKey)!
const { props: settings, plans, details, opening, current } = table

type Attrs = Record<string, unknown>

function rowAttrs(): Attrs {
  const { rowIndex, rowKey } = props
  const place = { row: props.row as TableRow, rowIndex }
  const attrs: Attrs = { 'data-row': rowIndex }
  if (settings.rowClassName) attrs.class = given(settings.rowClassName, place)
  if (settings.rowStyle) attrs.style = given(settings.rowStyle, place)
  if (settings.stripe && rowIndex % 2) attrs['data-stripe'] = ''
  if (table.virtualBody.value)
    attrs['aria-rowindex'] = table.columns.headings.value.length + rowIndex + 1
  if (settings.highlightCurrentRow) {
    if (current.is(rowKey)) attrs['aria-current'] = true
    attrs.tabindex = current.is(rowKey) || (!rowIndex && !current.row()) ? 0 : -1
  }
  return attrs
}

/** With what the app's callbacks say. Nothing for a cell that another one covers. */
function customAttrs({ column, attrs }: Plan, columnIndex: number): Attrs | undefined {
  const place = { row: props.row as TableRow, rowIndex: props.rowIndex, column, columnIndex }
  const span = settings.spanMethod?.(place) ?? []
  const [rowspan = 1, colspan = 1] = 'rowspan' in span ? [span.rowspan, span.colspan] : span
  if (!rowspan || !colspan) return undefined
  const style = given(settings.cellStyle, place)
  return mergeProps(attrs, {
    class: given(settings.cellClassName, place),
    ...(!!style && { style }),
    ...(settings.spanMethod && { rowspan, colspan, 'data-column': columnIndex }),
  })
}

/** A bare text is a `<td>` of this row. Anything else is a component, which renders alone. */
function cells(): { key: string; is: Component | 'td'; bound: Attrs }[] {
  const { row, rowKey, index, rowIndex, node } = props
  const isCustom = settings.spanMethod || settings.cellClassName || settings.cellStyle
  return plans.value.flatMap((plan, at) => {
    const { column, isPlain, isTrunk } = plan
    const [key, attrs] = [column.id, isCustom ? customAttrs(plan, at) : plan.attrs]
    if (!attrs) return []
    if (isPlain) {
      const textContent = toText(column.read.value(row as TableRow))
      return { key, is: 'td' as const, bound: { ...attrs, textContent } }
    }
    const bound = { ...attrs, column, row, rowKey, rowIndex }
    return column.type === 'selection'
      ? { key, is: TickCell as Component, bound }
      : { key, is: Cell, bound: { ...bound, index, node: isTrunk ? node : undefined } }
  })
}
</script>

<template>
  <tr v-bind="rowAttrs()">
    <component :is="cell.is" v-for="cell in cells()" :key="cell.key" v-bind="cell.bound" />
  </tr>
  <tr v-if="details && opening.isOpen(rowKey)">
    <Details :column="details" :row :index :row-index :colspan="plans.length" />
  </tr>
</template>
