<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import type { FooterProps } from './types'

defineOptions({ name: 'MtFooter' })

defineProps<FooterProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()
</script>

<template>
  <footer
    v-css-vars="{ '--mt-footer-height': toLength(height) }"
    class="mt-footer mt-spaced"
    :data-border="border || undefined"
  >
    <slot />
  </footer>
</template>
