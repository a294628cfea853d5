<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { CardProps } from './types'

defineOptions({ name: 'MtCard' })

const props = defineProps<CardProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-card" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
