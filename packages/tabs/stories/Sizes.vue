<script setup lang="ts">
import { MtTabs } from '@mortise/tabs'
</script>

<template>
  <div class="row">
    <MtTabs size="small">Small</MtTabs>
    <MtTabs size="large">Large</MtTabs>
  </div>
</template>
