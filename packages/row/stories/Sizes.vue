<script setup lang="ts">
import { MtRow } from '@mortise/row'
</script>

<template>
  <div class="row">
    <MtRow size="small">Small</MtRow>
    <MtRow size="large">Large</MtRow>
  </div>
</template>
