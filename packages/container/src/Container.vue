<script setup lang="ts">
import type { ContainerProps } from './types'

defineOptions({ name: 'MtContainer' })

defineProps<ContainerProps>()

defineSlots<{
  /** The parts, or other containers. */
  default?(): unknown
}>()
</script>

<template>
  <section class="mt-container" :data-direction="direction"><slot /></section>
</template>
