<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import type { HeaderProps } from './types'

defineOptions({ name: 'MtHeader' })

defineProps<HeaderProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()
</script>

<template>
  <header
    v-css-vars="{ '--mt-header-height': toLength(height) }"
    class="mt-header mt-spaced"
    :data-border="border || undefined"
  >
    <slot />
  </header>
</template>
