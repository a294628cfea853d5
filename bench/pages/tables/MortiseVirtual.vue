<script setup lang="ts">
import { MtTable, MtTableColumn, MtVirtualRows } from '@mortise/table'
import '@mortise/table/style'
import { PROPS, useRows } from './rows'

const { rows } = useRows()
</script>

<template>
  <MtTable :data="rows" row-key="id" height="600">
    <MtVirtualRows />
    <MtTableColumn type="selection" />
    <MtTableColumn v-for="prop in PROPS" :key="prop" :prop :label="prop" />
    <MtTableColumn v-slot="{ row }" label="Slot"
      ><button>{{ row.id }}</button></MtTableColumn
    >
  </MtTable>
</template>
