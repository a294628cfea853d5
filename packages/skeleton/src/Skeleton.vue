<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { SkeletonProps } from './types'

defineOptions({ name: 'MtSkeleton' })

const props = defineProps<SkeletonProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-skeleton" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
