<script setup lang="ts">
import { MtTree } from '@mortise/tree'
</script>

<template>
  <div class="row">
    <MtTree size="small">Small</MtTree>
    <MtTree size="large">Large</MtTree>
  </div>
</template>
