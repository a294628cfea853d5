<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { CollapseProps } from './types'

defineOptions({ name: 'MtCollapse' })

const props = defineProps<CollapseProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-collapse" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
