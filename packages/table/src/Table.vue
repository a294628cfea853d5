<script setup lang="ts" generic="Row extends object = TableRow">
import { toLength, useInherited, vCssVars } from '@mortise/utils/internal'
import { provide, shallowRef, useAttrs, type FunctionalComponent } from 'vue'
import type { TableColumnInfo, TableRow, TableScope } from './column-types'
import { columnKey, tableKey } from './context'
import { givenColumns } from './given-columns'
import Grid from './Grid.vue'
import { createMethods } from './methods'
import type { Host } from './state'
import type { TableEmits, TableInstance, TableProps } from './types'
import { useLatestSlots } from './use-latest-slots'
import { useTable } from './use-table'

defineOptions({ name: 'MtTable', inheritAttrs: false })

const props = withDefaults(defineProps<TableProps<Row>>(), { fit: true, showHeader: true })
const emit = defineEmits<TableEmits<Row>>()

const ownSlots = defineSlots<{
  /** `MtTableColumn` children, in any wrappers, and `MtVirtualRows`. */
  default?(): unknown
  /** Replaces the text of a table with no rows. */
  empty?(): unknown
  /** Stands after the last row. */
  append?(): unknown
  /** The cells of the entry of `columns` with this `columnKey`, `prop` or `type`. */
  [name: `cell-${string}`]: ((scope: TableScope<Row>) => unknown) | undefined
  /** Its heading. */
  [name: `header-${string}`]: ((scope: { column: TableColumnInfo }) => unknown) | undefined
}>()
const slots = useLatestSlots(ownSlots)

const attrs = useAttrs()
const inherited = useInherited({})
const container = shallowRef<HTMLElement>()
const table = useTable({ props, emit } as unknown as Host, container)
provide(tableKey, table)
provide(columnKey, null)

const Given: FunctionalComponent = () => givenColumns(table.props.columns ?? [], slots.value)

/** What names or describes it belongs on the `<table>`. */
const attrsOf = (isAria: boolean): object =>
  Object.fromEntries(Object.entries(attrs).filter(([name]) => name.startsWith('aria-') === isAria))

defineExpose(createMethods(table) as unknown as TableInstance<Row>)
</script>

<template>
  <div
    v-css-vars="{
      '--mt-table-height': toLength(height),
      '--mt-table-max-height': toLength(maxHeight),
      '--mt-table-indent': toLength(indent),
    }"
    class="mt-table"
    data-tone="primary"
    :data-size="size || inherited.size"
    :data-border="border || undefined"
    v-bind="attrsOf(false)"
  >
    <!-- First, so that the grid knows them all in one pass, as a server needs. -->
    <div ref="container" hidden><Given /><slot /></div>
    <Grid v-bind="attrsOf(true)">
      <template v-if="$slots.empty" #empty><slot name="empty" /></template>
      <template v-if="$slots.append" #append><slot name="append" /></template>
    </Grid>
  </div>
</template>
