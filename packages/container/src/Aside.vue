<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import type { AsideProps } from './types'

defineOptions({ name: 'MtAside' })

defineProps<AsideProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()
</script>

<template>
  <aside
    v-css-vars="{ '--mt-aside-width': toLength(width) }"
    class="mt-aside mt-spaced"
    :data-border="border || undefined"
  >
    <slot />
  </aside>
</template>
