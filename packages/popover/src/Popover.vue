<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { PopoverProps } from './types'

defineOptions({ name: 'MtPopover' })

const props = defineProps<PopoverProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-popover" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
