<script setup lang="ts">
import { MtSlider } from '@mortise/slider'
</script>

<template>
  <div class="stack narrow">
    <MtSlider size="small" aria-label="Small" />
    <MtSlider size="large" aria-label="Large" />
  </div>
</template>
