<script setup lang="ts">
import { MtTable, MtTableColumn } from '@mortise/table'
import '@mortise/table/style'
import { PROPS, useRows } from './rows'

const { rows, ticked, exposed } = useRows()
defineExpose(exposed)
</script>

<template>
  <MtTable :data="rows" row-key="id" @selection-change="ticked = $event">
    <MtTableColumn type="selection" />
    <MtTableColumn v-for="prop in PROPS" :key="prop" :prop :label="prop" />
    <MtTableColumn v-slot="{ row }" label="Slot"
      ><b>{{ row.id }}</b></MtTableColumn
    >
  </MtTable>
</template>
