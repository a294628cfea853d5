<script setup lang="ts">
import { MtLink } from '@mortise/link'
</script>

<template>
  <div class="row">
    <MtLink size="small">Small</MtLink>
    <MtLink size="large">Large</MtLink>
  </div>
</template>
