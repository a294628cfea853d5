<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { ScrollbarProps } from './types'

defineOptions({ name: 'MtScrollbar' })

const props = defineProps<ScrollbarProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-scrollbar" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
