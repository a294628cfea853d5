<script setup lang="ts">
import { vCssVars } from '@mortise/utils/internal'
import { computed, inject, type FunctionalComponent, type VNodeChild } from 'vue'
import { tableKey } from './context'
import { sumOf } from './values'

const { props, columns, entries, order, plans, lines, virtualBody, t } = inject(tableKey)!

const sums = computed((): readonly VNodeChild[] => {
  const leaves = columns.leaves.value
  const data = order.apply(entries.top.value).map(({ row }) => row)
  if (props.summaryMethod) return props.summaryMethod({ columns: [...leaves], data }) ?? []
  // A column of tick boxes has no room for a word.
  const named = leaves.findIndex(({ type }) => type === 'default' || type === 'index')
  return leaves.map((column, at) =>
    at === named ? (props.sumText ?? t('sum')) : sumOf(data.map((row) => column.read.value(row))),
  )
})

const Sum: FunctionalComponent<{ at: number }> = ({ at }) => [sums.value[at]]
Sum.props = ['at']
</script>

<template>
  <tfoot class="mt-table__foot">
    <tr :aria-rowindex="virtualBody && columns.headings.value.length + lines.length + 1">
      <td
        v-for="({ column, attrs }, at) in plans"
        :key="column.id"
        v-css-vars="{
          '--mt-table-offset': column.side && `${columns.offsets.value.get(column)}px`,
        }"
        v-bind="attrs"
      >
        <Sum :at />
      </td>
    </tr>
  </tfoot>
</template>
