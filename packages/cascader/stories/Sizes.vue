<script setup lang="ts">
import { MtCascader } from '@mortise/cascader'
</script>

<template>
  <div class="stack narrow">
    <MtCascader size="small" aria-label="Small" />
    <MtCascader size="large" aria-label="Large" />
  </div>
</template>
