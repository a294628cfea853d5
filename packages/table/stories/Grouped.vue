<script setup lang="ts">
import { MtTable, type TableColumn } from '@mortise/table'

interface Region {
  name: string
  plan: number
  actual: number
  children?: Region[]
}

const regions: Region[] = [
  {
    name: 'Europe',
    plan: 900,
    actual: 940,
    children: [
      { name: 'France', plan: 400, actual: 380 },
      { name: 'Sweden', plan: 500, actual: 560 },
    ],
  },
  { name: 'Asia', plan: 700, actual: 655, children: [{ name: 'Japan', plan: 700, actual: 655 }] },
  { name: 'Oceania', plan: 150, actual: 170 },
]

const columns: TableColumn<Region>[] = [
  { prop: 'name', label: 'Region', minWidth: 140 },
  {
    label: 'Boards sold',
    align: 'center',
    children: [
      { prop: 'plan', label: 'Plan', align: 'right', sortable: true },
      { prop: 'actual', label: 'Actual', align: 'right', sortable: true },
      {
        label: 'Share',
        align: 'right',
        formatter: (row) => `${Math.round((row.actual / row.plan) * 100)}%`,
      },
    ],
  },
]
</script>

<template>
  <MtTable
    :data="regions"
    :columns
    row-key="name"
    :expand-row-keys="['Europe']"
    class="wide"
    border
    highlight-current-row
    aria-label="Sales"
  />
</template>
