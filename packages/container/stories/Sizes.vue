<script setup lang="ts">
import { MtContainer } from '@mortise/container'
</script>

<template>
  <div class="row">
    <MtContainer size="small">Small</MtContainer>
    <MtContainer size="large">Large</MtContainer>
  </div>
</template>
