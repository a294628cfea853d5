<script setup lang="ts">
import { ElTable, ElTableColumn } from 'element-plus'
import 'element-plus/es/components/table/style/css'
import 'element-plus/es/components/table-column/style/css'
import { PROPS, useRows } from './rows'

const { rows, ticked, exposed } = useRows()
defineExpose(exposed)
</script>

<template>
  <ElTable :data="rows" row-key="id" @selection-change="ticked = $event">
    <ElTableColumn type="selection" />
    <ElTableColumn v-for="prop in PROPS" :key="prop" :prop :label="prop" />
    <ElTableColumn v-slot="{ row }" label="Slot"
      ><b>{{ row.id }}</b></ElTableColumn
    >
  </ElTable>
</template>
