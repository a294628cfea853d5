<script setup lang="ts">
import { MtTreeSelect } from '@mortise/tree-select'
</script>

<template>
  <div class="stack narrow">
    <MtTreeSelect size="small" aria-label="Small" />
    <MtTreeSelect size="large" aria-label="Large" />
  </div>
</template>
