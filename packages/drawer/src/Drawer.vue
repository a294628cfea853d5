<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { DrawerProps } from './types'

defineOptions({ name: 'MtDrawer' })

const props = defineProps<DrawerProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-drawer" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
