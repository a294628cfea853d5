<script setup lang="ts">
import { MtBadge } from '@mortise/badge'
</script>

<template>
  <div class="row">
    <MtBadge size="small">Small</MtBadge>
    <MtBadge size="large">Large</MtBadge>
  </div>
</template>
