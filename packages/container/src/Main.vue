<script setup lang="ts">
defineOptions({ name: 'MtMain' })

defineSlots<{
  /** The content. */
  default?(): unknown
}>()
</script>

<template>
  <main class="mt-main mt-spaced"><slot /></main>
</template>
