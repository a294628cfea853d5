<script setup lang="ts">
import { MtSkeleton } from '@mortise/skeleton'
</script>

<template>
  <div class="row">
    <MtSkeleton size="small">Small</MtSkeleton>
    <MtSkeleton size="large">Large</MtSkeleton>
  </div>
</template>
