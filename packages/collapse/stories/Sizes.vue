<script setup lang="ts">
import { MtCollapse } from '@mortise/collapse'
</script>

<template>
  <div class="row">
    <MtCollapse size="small">Small</MtCollapse>
    <MtCollapse size="large">Large</MtCollapse>
  </div>
</template>
