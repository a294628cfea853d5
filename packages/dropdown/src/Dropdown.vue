<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { DropdownProps } from './types'

defineOptions({ name: 'MtDropdown' })

const props = defineProps<DropdownProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-dropdown" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
