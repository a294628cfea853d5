<script setup lang="ts">
import { MtImage } from '@mortise/image'
</script>

<template>
  <div class="row">
    <MtImage size="small">Small</MtImage>
    <MtImage size="large">Large</MtImage>
  </div>
</template>
