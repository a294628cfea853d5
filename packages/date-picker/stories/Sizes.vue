<script setup lang="ts">
import { MtDatePicker } from '@mortise/date-picker'
</script>

<template>
  <div class="stack narrow">
    <MtDatePicker size="small" aria-label="Small" />
    <MtDatePicker size="large" aria-label="Large" />
  </div>
</template>
