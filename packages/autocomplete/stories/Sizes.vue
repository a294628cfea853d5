<script setup lang="ts">
import { MtAutocomplete } from '@mortise/autocomplete'
</script>

<template>
  <div class="stack narrow">
    <MtAutocomplete size="small" aria-label="Small" />
    <MtAutocomplete size="large" aria-label="Large" />
  </div>
</template>
