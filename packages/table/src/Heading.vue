<script setup lang="ts">
import { glyph, slotOutlet, vCssVars } from '@mortise/utils/internal'
import { computed, inject, type FunctionalComponent } from 'vue'
import type { Column } from './column'
import { tableKey } from './context'
import Filter from './Filter.vue'
import Resizer from './Resizer.vue'
import { given } from './values'

const props = defineProps<{
  column: Column
  leaves: Column[]
  rowspan: number
  rowIndex: number
  columnIndex: number
}>()

const { props: settings, columns, order, selection, emit, t } = inject(tableKey)!
const glyphs = {
  ascending: glyph('M8 13V3M4.5 6.5 8 3l3.5 3.5'),
  descending: glyph('M8 3v10M4.5 9.5 8 13l3.5-3.5'),
  none: glyph('M5 6l3-3 3 3M5 10l3 3 3-3'),
}

const isLeaf = computed(() => props.leaves[0] === props.column)
const sorts = computed(() => isLeaf.value && !!props.column.props.sortable)
const hasSlot = computed(() => !!props.column.slots.value.header)
const isResizable = computed(() => {
  const { type, props: own } = props.column
  return isLeaf.value && type === 'default' && (own.resizable ?? !!settings.border)
})
const label = computed(() => {
  const { type, label: own } = props.column
  return own || (type === 'index' ? '#' : '')
})

const Content: FunctionalComponent = () =>
  slotOutlet(props.column.slots.value, 'header', {
    column: props.column,
    $index: props.columnIndex,
  })

function attrs(): object {
  const { column, leaves, rowspan, rowIndex, columnIndex } = props
  const { className, labelClassName, headerAlign, align, filters } = column.props
  const place = { column, rowIndex, columnIndex }
  const style = given(settings.headerCellStyle, place)
  return {
    class: [className, labelClassName, given(settings.headerCellClassName, place)],
    ...(!!style && { style }),
    scope: isLeaf.value ? 'col' : 'colgroup',
    'data-column': column.id,
    colspan: leaves.length > 1 ? leaves.length : undefined,
    rowspan: rowspan > 1 ? rowspan : undefined,
    'aria-sort': order.of(column) ?? undefined,
    // Or each cell would be read out with the names of its heading's buttons.
    'aria-labelledby': filters || isResizable.value || sorts.value ? column.id : undefined,
    'data-align': headerAlign ?? align,
    'data-type': column.type === 'default' ? undefined : column.type,
    'data-fixed': column.side,
    'data-edge': leaves.some((leaf) => columns.edges.value.includes(leaf)) || undefined,
    'data-sorts': sorts.value || undefined,
  }
}

function offset(): string | undefined {
  const { column, leaves } = props
  return column.side && `${columns.offsets.value.get(leaves.at(column.side === 'end' ? -1 : 0)!)}px`
}

function onClick(event: MouseEvent): void {
  const control = (event.target as Element).closest('th,a,button,input,label,select,[tabindex]')!
  if (sorts.value && control.matches('th,.mt-table__sort')) order.step(props.column)
  emit('headerClick', props.column, event)
}

function toggleAll({ target }: Event): void {
  selection.toggleAll()
  const { value } = selection.state
  Object.assign(target!, { checked: value === true, indeterminate: value === 'mixed' })
}
</script>

<template>
  <th v-css-vars="{ '--mt-table-offset': offset() }" v-bind="attrs()" @click="onClick">
    <input
      v-if="column.type === 'selection' && !hasSlot"
      class="mt-table__tick mt-checkbox__input mt-tick-box__input"
      type="checkbox"
      :checked="selection.state.value === true"
      :indeterminate.prop="selection.state.value === 'mixed'"
      :disabled="!selection.isOffered.value"
      :aria-label="t('selectAll')"
      @change="toggleAll"
    />
    <button v-else-if="sorts && !hasSlot" class="mt-table__sort" type="button">
      <span :id="column.id">{{ label }}</span>
      <component :is="glyphs[order.of(column) ?? 'none']" />
    </button>
    <template v-else>
      <span :id="column.id" class="mt-spaced">
        <Content v-if="hasSlot" />
        <template v-else-if="label">{{ label }}</template>
        <span v-else-if="column.type === 'expand'" class="mt-hidden">{{ t('opens') }}</span>
      </span>
      <button v-if="sorts" class="mt-table__sort" type="button" :aria-labelledby="column.id">
        <component :is="glyphs[order.of(column) ?? 'none']" />
      </button>
    </template>
    <Filter v-if="column.props.filters" :column />
    <Resizer v-if="isResizable" :column />
  </th>
</template>
