<script setup lang="ts">
import { VxeColumn, VxeTable } from 'vxe-table'
import 'vxe-table/es/style.css'
import { PROPS, useRows } from './rows'

const { rows } = useRows()
</script>

<template>
  <VxeTable
    :data="rows"
    :row-config="{ keyField: 'id' }"
    :virtual-y-config="{ enabled: true, gt: 0 }"
    height="600"
    show-overflow
  >
    <VxeColumn type="checkbox" width="48" />
    <VxeColumn v-for="prop in PROPS" :key="prop" :field="prop" :title="prop" />
    <VxeColumn v-slot="{ row }" title="Slot"
      ><button>{{ row.id }}</button></VxeColumn
    >
  </VxeTable>
</template>
