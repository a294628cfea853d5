<script setup lang="ts">
import { MtPagination } from '@mortise/pagination'
import { ref } from 'vue'

const page = ref(12)
const size = ref(20)
</script>

<template>
  <div class="stack">
    <MtPagination
      v-model:current-page="page"
      v-model:page-size="size"
      :total="1284"
      layout="total, sizes, prev, pager, next, jumper"
      aria-label="Pages of orders"
    />
    <MtPagination :total="64" layout="prev, pager, next" background aria-label="Pages of parts" />
  </div>
</template>
