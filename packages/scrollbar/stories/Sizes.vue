<script setup lang="ts">
import { MtScrollbar } from '@mortise/scrollbar'
</script>

<template>
  <div class="row">
    <MtScrollbar size="small">Small</MtScrollbar>
    <MtScrollbar size="large">Large</MtScrollbar>
  </div>
</template>
