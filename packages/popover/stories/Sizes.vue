<script setup lang="ts">
import { MtPopover } from '@mortise/popover'
</script>

<template>
  <div class="row">
    <MtPopover size="small">Small</MtPopover>
    <MtPopover size="large">Large</MtPopover>
  </div>
</template>
