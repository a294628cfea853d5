<script setup lang="ts">
import { MtText } from '@mortise/text'
</script>

<template>
  <div class="row">
    <MtText size="small">Small</MtText>
    <MtText size="large">Large</MtText>
  </div>
</template>
