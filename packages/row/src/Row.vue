<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { RowProps } from './types'

defineOptions({ name: 'MtRow' })

const props = defineProps<RowProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-row" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
