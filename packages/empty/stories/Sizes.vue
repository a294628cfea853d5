<script setup lang="ts">
import { MtEmpty } from '@mortise/empty'
</script>

<template>
  <div class="row">
    <MtEmpty size="small">Small</MtEmpty>
    <MtEmpty size="large">Large</MtEmpty>
  </div>
</template>
