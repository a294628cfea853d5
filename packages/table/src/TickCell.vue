<script setup lang="ts">
import { vCssVars } from '@mortise/utils/internal'
import { inject } from 'vue'
import type { Column } from './column'
import type { TableRow } from './column-types'
import { tableKey } from './context'

defineProps<{ column: Column; row: unknown; rowKey: unknown; rowIndex: number }>()

const { selection, columns, t } = inject(tableKey)!
</script>

<template>
  <td v-css-vars="{ '--mt-table-offset': column.side && `${columns.offsets.value.get(column)}px` }">
    <input
      class="mt-table__tick mt-checkbox__input mt-tick-box__input"
      type="checkbox"
      :checked="selection.has(rowKey)"
      :disabled="!selection.canSelect(row as TableRow, rowIndex)"
      :aria-label="t('selectRow', { number: rowIndex + 1 })"
      @click="selection.press(rowIndex, $event.shiftKey)"
      @change="($event.target as HTMLInputElement).checked = selection.has(rowKey)"
    />
  </td>
</template>
