<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { ContainerProps } from './types'

defineOptions({ name: 'MtContainer' })

const props = defineProps<ContainerProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-container" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
