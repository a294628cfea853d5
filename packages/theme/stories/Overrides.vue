<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSteps } from '@mortise/steps'

const brands = ['#0b7285', '#e8590c', '#ffd43b', '#862e9c', '#111111', '#00ff00']
</script>

<template>
  <div class="stack wide">
    <div v-for="brand in brands" :key="brand" class="row" :style="{ '--mt-color-primary': brand }">
      <MtButton type="primary">{{ brand }}</MtButton>
      <MtButton type="primary" plain>Plain</MtButton>
      <MtButton type="primary" text>Text</MtButton>
      <MtSteps :count="3" :active="1" style="flex: 1 0 10rem" />
    </div>
  </div>
</template>
