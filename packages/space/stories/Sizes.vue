<script setup lang="ts">
import { MtSpace } from '@mortise/space'
</script>

<template>
  <div class="row">
    <MtSpace size="small">Small</MtSpace>
    <MtSpace size="large">Large</MtSpace>
  </div>
</template>
