<script setup lang="ts">
import { MtTimePicker } from '@mortise/time-picker'
</script>

<template>
  <div class="stack narrow">
    <MtTimePicker size="small" aria-label="Small" />
    <MtTimePicker size="large" aria-label="Large" />
  </div>
</template>
