<script setup lang="ts">
import { MtMenu } from '@mortise/menu'
</script>

<template>
  <div class="row">
    <MtMenu size="small">Small</MtMenu>
    <MtMenu size="large">Large</MtMenu>
  </div>
</template>
