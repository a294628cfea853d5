<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { MenuProps } from './types'

defineOptions({ name: 'MtMenu' })

const props = defineProps<MenuProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-menu" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
