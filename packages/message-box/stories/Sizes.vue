<script setup lang="ts">
import { MtMessageBox } from '@mortise/message-box'
</script>

<template>
  <div class="row">
    <MtMessageBox size="small">Small</MtMessageBox>
    <MtMessageBox size="large">Large</MtMessageBox>
  </div>
</template>
