<script setup lang="ts">
import { MtUpload } from '@mortise/upload'
</script>

<template>
  <div class="stack narrow">
    <MtUpload size="small" aria-label="Small" />
    <MtUpload size="large" aria-label="Large" />
  </div>
</template>
