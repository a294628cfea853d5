<script setup lang="ts">
import { MtAvatar } from '@mortise/avatar'
</script>

<template>
  <div class="row">
    <MtAvatar size="small">Small</MtAvatar>
    <MtAvatar size="large">Large</MtAvatar>
  </div>
</template>
