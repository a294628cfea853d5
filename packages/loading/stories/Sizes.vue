<script setup lang="ts">
import { MtLoading } from '@mortise/loading'
</script>

<template>
  <div class="row">
    <MtLoading size="small">Small</MtLoading>
    <MtLoading size="large">Large</MtLoading>
  </div>
</template>
