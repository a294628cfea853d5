<script setup lang="ts">
import { MtDropdown } from '@mortise/dropdown'
</script>

<template>
  <div class="row">
    <MtDropdown size="small">Small</MtDropdown>
    <MtDropdown size="large">Large</MtDropdown>
  </div>
</template>
