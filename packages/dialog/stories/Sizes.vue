<script setup lang="ts">
import { MtDialog } from '@mortise/dialog'
</script>

<template>
  <div class="row">
    <MtDialog size="small">Small</MtDialog>
    <MtDialog size="large">Large</MtDialog>
  </div>
</template>
