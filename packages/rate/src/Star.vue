<script setup lang="ts">
/** How much of it is filled, from 0 to 1. */
defineProps<{ share: number }>()

const PATH = 'm12 3 2.8 5.8 6.3.9-4.6 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3-4.6-4.4 6.3-.9z'
</script>

<template>
  <svg class="mt-rate__star" viewBox="0 0 24 24" aria-hidden="true">
    <path :d="PATH" />
    <!-- An inner picture clips by an attribute, so the fill is right in server HTML too. -->
    <svg v-if="share > 0" class="mt-rate__fill" :width="2 + share * 20"><path :d="PATH" /></svg>
  </svg>
</template>
