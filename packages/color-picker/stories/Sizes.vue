<script setup lang="ts">
import { MtColorPicker } from '@mortise/color-picker'
</script>

<template>
  <div class="stack narrow">
    <MtColorPicker size="small" aria-label="Small" />
    <MtColorPicker size="large" aria-label="Large" />
  </div>
</template>
