<script setup lang="ts">
import { MtPopconfirm } from '@mortise/popconfirm'
</script>

<template>
  <div class="row">
    <MtPopconfirm size="small">Small</MtPopconfirm>
    <MtPopconfirm size="large">Large</MtPopconfirm>
  </div>
</template>
