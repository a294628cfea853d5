<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { TooltipProps } from './types'

defineOptions({ name: 'MtTooltip' })

const props = defineProps<TooltipProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-tooltip" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
