<script setup lang="ts">
import { inject } from 'vue'
import { tableKey } from './context'
import Row from './Row.vue'

const { lines } = inject(tableKey)!
</script>

<template>
  <Row
    v-for="(entry, rowIndex) in lines"
    :key="entry.id"
    :row="entry.row"
    :row-key="entry.key"
    :index="entry.index"
    :node="entry.node"
    :row-index
  />
</template>
