<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { TreeProps } from './types'

defineOptions({ name: 'MtTree' })

const props = defineProps<TreeProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-tree" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
