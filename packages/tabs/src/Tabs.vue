<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { TabsProps } from './types'

defineOptions({ name: 'MtTabs' })

const props = defineProps<TabsProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-tabs" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
