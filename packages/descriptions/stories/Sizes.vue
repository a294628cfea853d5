<script setup lang="ts">
import { MtDescriptions } from '@mortise/descriptions'
</script>

<template>
  <div class="row">
    <MtDescriptions size="small">Small</MtDescriptions>
    <MtDescriptions size="large">Large</MtDescriptions>
  </div>
</template>
