<script setup lang="ts">
import { MtTag } from '@mortise/tag'
</script>

<template>
  <div class="row">
    <MtTag size="small">Small</MtTag>
    <MtTag size="large">Large</MtTag>
  </div>
</template>
