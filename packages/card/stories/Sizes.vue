<script setup lang="ts">
import { MtCard } from '@mortise/card'
</script>

<template>
  <div class="row">
    <MtCard size="small">Small</MtCard>
    <MtCard size="large">Large</MtCard>
  </div>
</template>
