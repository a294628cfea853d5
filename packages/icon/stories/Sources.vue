<script setup lang="ts">
import { Hammer, Ruler, TreePine } from '@lucide/vue'
import { CheckIcon, ErrorIcon, InfoIcon, MtIcon, SuccessIcon, WarningIcon } from '@mortise/icon'

const own = [CheckIcon, InfoIcon, SuccessIcon, WarningIcon, ErrorIcon]
</script>

<template>
  <div class="stack">
    <div class="row">
      <MtIcon :icon="Hammer" label="Tools" :size="24" />
      <MtIcon :size="24" color="var(--mt-color-success)"><TreePine /></MtIcon>
      <MtIcon icon="font-star" label="Favourite" size="1.5rem" />
    </div>
    <div class="row"><MtIcon v-for="(icon, at) in own" :key="at" :icon :size="20" /></div>
    <div><MtIcon :icon="Ruler" /> It follows the size and colour of its text.</div>
  </div>
</template>

<style>
.font-star::before {
  content: '★';
}
</style>
