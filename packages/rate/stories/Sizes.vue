<script setup lang="ts">
import { MtRate } from '@mortise/rate'
</script>

<template>
  <div class="stack narrow">
    <MtRate size="small" aria-label="Small" />
    <MtRate size="large" aria-label="Large" />
  </div>
</template>
