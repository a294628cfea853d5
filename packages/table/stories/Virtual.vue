<script setup lang="ts">
import { MtTable, MtTableColumn, MtVirtualRows } from '@mortise/table'

const parts = Array.from({ length: 100_000 }, (_, at) => ({
  id: at + 1,
  name: `Part ${at + 1}`,
  stock: (at * 7919) % 500,
}))
</script>

<template>
  <MtTable :data="parts" row-key="id" height="360" class="wide" stripe aria-label="Parts">
    <MtVirtualRows />
    <MtTableColumn type="selection" />
    <MtTableColumn prop="name" label="Part" />
    <MtTableColumn prop="stock" label="In stock" align="right" sortable />
  </MtTable>
</template>
