<script setup lang="ts">
import { NDataTable } from 'naive-ui'
import { h } from 'vue'
import { PROPS, useRows } from './rows'

const { rows, ticked, exposed } = useRows()
const keyOf = ({ id }: { id: number }) => id
const columns = [
  { type: 'selection' },
  ...PROPS.map((key) => ({ key, title: key })),
  { key: 'id', title: 'Slot', render: (row: { id: number }) => h('b', row.id) },
]
defineExpose(exposed)
</script>

<template>
  <NDataTable :data="rows" :columns :row-key="keyOf" @update:checked-row-keys="ticked = $event" />
</template>
