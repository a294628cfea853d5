<script setup lang="ts">
import { empty } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { keepFocusIn, vCssVars } from '@mortise/utils/internal'
import { computed, inject, provide, shallowRef, watch } from 'vue'
import ClipTip from './ClipTip.vue'
import type { Column } from './column'
import { columnKey, tableKey } from './context'
import Heading from './Heading.vue'
import { rowListeners } from './row-events'
import Rows from './Rows.vue'
import Summary from './Summary.vue'
import { useOverflow } from './use-overflow'

defineOptions({ inheritAttrs: false })

const table = inject(tableKey)!
provide(columnKey, false)
const { props, lines, scroller, virtualBody } = table
const { leaves, headings } = table.columns
const t = useTexts('empty', empty)
const grid = shallowRef<HTMLTableElement>()
const body = shallowRef<HTMLElement>()
const listeners = rowListeners(table)
const isEmpty = computed(() => !lines.value.length)

const totalOf = (columns: Column[]): number =>
  columns.reduce((sum, column) => sum + column.leastWidth, 0)
const sharing = computed(() => leaves.value.filter(({ width }) => !width))
const fills = (): boolean =>
  !!props.fit && (sharing.value.length > 0 || !leaves.value.some(({ resized }) => resized.value))

/** In a fixed layout, percentages share what the pixels leave. */
function widthOf(column: Column): number | string | undefined {
  if (column.width || props.tableLayout === 'auto') return column.width
  return `${((column.leastWidth / totalOf(sharing.value)) * 100).toFixed(3)}%`
}

const measure = useOverflow(scroller, grid, () => totalOf(leaves.value.filter(({ side }) => side)))

watch(lines, (now, before) => body.value && keepFocusIn(body.value, now.length > before.length))
</script>

<template>
  <div ref="scroller" class="mt-table__scroller" @scroll.passive="measure">
    <table
      ref="grid"
      v-css-vars="{ '--mt-table-least': `${totalOf(leaves)}px` }"
      class="mt-table__grid"
      :data-layout="props.tableLayout"
      :data-fills="fills() || undefined"
      :aria-rowcount="virtualBody && headings.length + lines.length + +!!props.showSummary"
      v-bind="$attrs"
    >
      <colgroup>
        <col v-for="column in leaves" :key="column.id" :width="widthOf(column)" />
      </colgroup>
      <thead class="mt-table__head" :data-hidden="!props.showHeader || undefined">
        <tr v-for="(level, at) in headings" :key="at" :aria-rowindex="virtualBody && at + 1">
          <Heading
            v-for="(heading, index) in level"
            :key="heading.column.id"
            v-bind="heading"
            :row-index="at"
            :column-index="index"
          />
        </tr>
      </thead>
      <tbody
        ref="body"
        class="mt-table__body"
        :data-virtual="!!virtualBody || undefined"
        v-on="listeners"
      >
        <component :is="virtualBody ?? Rows" />
      </tbody>
      <Summary v-if="props.showSummary && !isEmpty" />
    </table>
    <div v-if="isEmpty" class="mt-table__empty">
      <slot name="empty">{{ props.emptyText ?? t('description') }}</slot>
    </div>
    <div v-if="$slots.append" class="mt-table__append mt-spaced"><slot name="append" /></div>
  </div>
  <ClipTip :body />
</template>
