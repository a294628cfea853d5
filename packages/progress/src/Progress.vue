<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { ProgressProps } from './types'

defineOptions({ name: 'MtProgress' })

const props = defineProps<ProgressProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-progress" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
