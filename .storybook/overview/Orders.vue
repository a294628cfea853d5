<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtDialog } from '@mortise/dialog'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtPagination } from '@mortise/pagination'
import { MtTable, MtTableColumn } from '@mortise/table'
import { MtTag } from '@mortise/tag'
import { computed, reactive, ref } from 'vue'

const PAGE_SIZE = 6
const TONES = { Paid: 'success', Packed: 'primary', New: 'info', Overdue: 'danger' } as const
const STATES = ['Paid', 'Packed', 'New', 'Paid', 'Overdue', 'Packed'] as const
const ITEMS = [
  'Oak boards',
  'Brass hinges',
  'Walnut veneer',
  'Ash dowels',
  'Chisels',
  'Hide glue',
  'Maple legs',
]

const orders = ref(
  Array.from({ length: 23 }, (_, index) => ({
    id: 1063 - index,
    item: ITEMS[index % ITEMS.length],
    state: STATES[index % STATES.length],
    count: 4 + (((index + 1) * 17) % 60),
  })),
)
const page = ref(1)
const shown = computed(() =>
  orders.value.slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE),
)
const selected = ref([1062])
const isAdding = ref(false)
const draft = reactive({ item: '', count: 1 })

function add() {
  orders.value = [{ ...draft, id: orders.value[0].id + 1, state: 'New' }, ...orders.value]
  page.value = 1
  isAdding.value = false
}
</script>

<template>
  <MtCard shadow="never">
    <template #header>
      <div class="row landing__bar">
        Orders
        <MtButton size="small" @click="isAdding = true">New order</MtButton>
      </div>
    </template>
    <div class="stack">
      <MtTable v-model:selected-keys="selected" :data="shown" row-key="id" aria-label="Orders">
        <MtTableColumn type="selection" />
        <MtTableColumn prop="id" label="Order" width="80" />
        <MtTableColumn prop="item" label="Item" min-width="130" />
        <MtTableColumn v-slot="{ row }" label="Status" width="110">
          <MtTag :type="TONES[row.state as keyof typeof TONES]" size="small" round>{{
            row.state
          }}</MtTag>
        </MtTableColumn>
        <MtTableColumn prop="count" label="Count" width="80" align="right" />
      </MtTable>
      <MtPagination
        v-model:current-page="page"
        :page-size="PAGE_SIZE"
        :total="orders.length"
        layout="total, prev, pager, next"
      />
    </div>
    <MtDialog
      v-model="isAdding"
      title="New order"
      width="24rem"
      destroy-on-close
      @closed="Object.assign(draft, { item: '', count: 1 })"
    >
      <MtForm :model="draft" label-position="top" @submit="add">
        <MtFormItem prop="item" label="Item" required><MtInput v-model="draft.item" /></MtFormItem>
        <MtFormItem prop="count" label="Count" required
          ><MtInputNumber v-model="draft.count" :min="1"
        /></MtFormItem>
        <div class="row">
          <MtButton type="primary" native-type="submit">Add</MtButton>
          <MtButton @click="isAdding = false">Cancel</MtButton>
        </div>
      </MtForm>
    </MtDialog>
  </MtCard>
</template>
