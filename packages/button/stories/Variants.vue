<script setup lang="ts">
import { MtButton } from '@mortise/button'

const types = ['default', 'primary', 'success', 'warning', 'danger', 'info'] as const
const looks = [
  {},
  { plain: true },
  { round: true },
  { text: true },
  { text: true, bg: true },
  { link: true },
]
</script>

<template>
  <div class="stack">
    <div v-for="(look, index) in looks" :key="index" class="row">
      <MtButton v-for="type in types" :key="type" :type="type" v-bind="look">
        {{ type[0].toUpperCase() + type.slice(1) }}
      </MtButton>
    </div>
    <div class="row">
      <MtButton color="#7048e8">Violet</MtButton>
      <MtButton color="#7048e8" plain>Plain violet</MtButton>
      <MtButton color="gold">Gold</MtButton>
      <MtButton type="text">Text, as a type</MtButton>
    </div>
  </div>
</template>
