<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtTable, MtTableColumn } from '@mortise/table'
import { MtTag } from '@mortise/tag'
import { ref } from 'vue'

const TONES = { Paid: 'success', Open: 'warning', Cancelled: 'info' } as const
const states = Object.keys(TONES) as (keyof typeof TONES)[]
const woods = ['Oak', 'Ash', 'Elm', 'Larch', 'Yew', 'Pine', 'Birch', 'Cedar']

const orders = ref(
  woods.map((wood, at) => ({
    id: 1041 + at,
    item: `${wood} boards`,
    state: states[at % 3],
    note: at % 2 ? '' : 'Deliver to the side gate, and ring the workshop an hour before',
    total: (((at * 37) % 11) * 84.5 + 120).toFixed(2),
  })),
)
type Order = (typeof orders.value)[number]

const selected = ref([1042])
const filters = states.map((state) => ({ text: state, value: state }))
const hasState = (state: string, order: Order) => order.state === state
</script>

<template>
  <MtTable
    v-model:selected-keys="selected"
    :data="orders"
    row-key="id"
    max-height="320"
    aria-label="Orders"
  >
    <MtTableColumn type="selection" fixed />
    <MtTableColumn prop="id" label="Order" width="90" fixed sortable />
    <!-- @vue-generic {Order} -->
    <MtTableColumn v-slot="{ row }" type="expand">{{ row.note || 'No note' }}</MtTableColumn>
    <MtTableColumn prop="item" label="Item" min-width="140" sortable />
    <MtTableColumn v-slot="{ row }" label="State" width="120" :filters :filter-method="hasState">
      <MtTag :type="TONES[row.state]">{{ row.state }}</MtTag>
    </MtTableColumn>
    <MtTableColumn prop="note" label="Note" min-width="200" show-overflow-tooltip />
    <MtTableColumn prop="total" label="Total" width="110" align="right" sortable />
    <MtTableColumn v-slot="{ $index }" label="Actions" width="96" fixed="right">
      <MtButton type="danger" link @click="orders.splice($index, 1)">Delete</MtButton>
    </MtTableColumn>
  </MtTable>
  <output>Selected: {{ selected.join(', ') || 'none' }}</output>
</template>
