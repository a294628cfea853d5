<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { SpaceProps } from './types'

defineOptions({ name: 'MtSpace' })

const props = defineProps<SpaceProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-space" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
