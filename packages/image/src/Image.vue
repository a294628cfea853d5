<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { ImageProps } from './types'

defineOptions({ name: 'MtImage' })

const props = defineProps<ImageProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-image" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
