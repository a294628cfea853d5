<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { TextProps } from './types'

defineOptions({ name: 'MtText' })

const props = defineProps<TextProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-text" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
