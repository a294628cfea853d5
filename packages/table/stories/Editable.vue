<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtTable, type TableColumn } from '@mortise/table'
import { reactive, ref } from 'vue'

interface Line {
  item: string
  count: number | null
}

const model = reactive<{ lines: Line[] }>({
  lines: [
    { item: 'Oak board', count: 12 },
    { item: '', count: 4 },
    { item: 'Dowel', count: 200 },
  ],
})
const rules = { 'lines.*.item': { required: true, message: 'Name the item' } }
const columns: TableColumn<Line>[] = [
  { prop: 'item', label: 'Item', minWidth: 140, sortable: true },
  { prop: 'count', label: 'Count', width: 160, sortable: true },
  { columnKey: 'actions', label: 'Actions', width: 100 },
]
const status = ref('')
</script>

<template>
  <MtForm :model :rules class="wide" @submit="status = 'Saved'">
    <MtTable :data="model.lines" :columns show-summary border aria-label="Lines">
      <template #cell-item="{ row, $index }">
        <MtFormItem :prop="`lines.${$index}.item`">
          <MtInput v-model="row.item" aria-label="Item" />
        </MtFormItem>
      </template>
      <template #cell-count="{ row, $index }">
        <MtFormItem :prop="`lines.${$index}.count`">
          <MtInputNumber v-model="row.count" :min="1" aria-label="Count" />
        </MtFormItem>
      </template>
      <template #cell-actions="{ $index }">
        <MtButton type="danger" link @click="model.lines.splice($index, 1)">Remove</MtButton>
      </template>
    </MtTable>
    <p class="row">
      <MtButton @click="model.lines.push({ item: '', count: 1 })">Add a line</MtButton>
      <MtButton type="primary" native-type="submit">Save</MtButton>
      <span role="status">{{ status }}</span>
    </p>
  </MtForm>
</template>
