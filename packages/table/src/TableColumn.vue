<script setup lang="ts" generic="Row extends object = TableRow">
import { injectParent } from '@mortise/utils/internal'
import { inject, provide, useId, watch, type FunctionalComponent } from 'vue'
import { Column } from './column'
import type { TableColumnInfo, TableColumnProps, TableRow, TableScope } from './column-types'
import { columnKey as parentKey, tableKey } from './context'
import { nestedColumns } from './nested-columns'
import { useLatestSlots } from './use-latest-slots'

defineOptions({ name: 'MtTableColumn' })

const props = withDefaults(defineProps<TableColumnProps<Row>>(), {
  showOverflowTooltip: undefined,
  reserveSelection: undefined,
  resizable: undefined,
  filterMultiple: true,
})

const ownSlots = defineSlots<{
  /** A cell, what opens under a row, or the columns under this heading. */
  default?(scope: TableScope<Row>): unknown
  /** Replaces the heading. */
  header?(scope: { column: TableColumnInfo; $index: number }): unknown
}>()
const slots = useLatestSlots(ownSlots)

const table = injectParent(tableKey, 'MtTableColumn', 'MtTable')
const parent = inject(parentKey, null)
const column = new Column(useId(), props as TableColumnProps, slots, parent || null)
provide(parentKey, column)
if (parent !== false) table.columns.join(column)
else if (process.env.NODE_ENV !== 'production')
  console.warn(`[Mortise] The column "${props.label}" is wrapped so that it was taken for a cell.`)

// By content, since a list in a template is a new one at each render.
watch(
  () => JSON.stringify(props.filteredValue),
  () => (column.filter.value = props.filteredValue ?? []),
  { immediate: true },
)

const Nested: FunctionalComponent = () =>
  column.type === 'default' ? nestedColumns(slots.value.default) : null
</script>

<template>
  <div :ref="column.element"><Nested /></div>
</template>
