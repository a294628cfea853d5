<script setup lang="ts">
import { MtTooltip } from '@mortise/tooltip'
</script>

<template>
  <div class="row">
    <MtTooltip size="small">Small</MtTooltip>
    <MtTooltip size="large">Large</MtTooltip>
  </div>
</template>
