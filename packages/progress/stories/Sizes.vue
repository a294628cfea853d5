<script setup lang="ts">
import { MtProgress } from '@mortise/progress'
</script>

<template>
  <div class="row">
    <MtProgress size="small">Small</MtProgress>
    <MtProgress size="large">Large</MtProgress>
  </div>
</template>
