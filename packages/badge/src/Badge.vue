<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { BadgeProps } from './types'

defineOptions({ name: 'MtBadge' })

const props = defineProps<BadgeProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-badge" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
