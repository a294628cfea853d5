<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { DialogProps } from './types'

defineOptions({ name: 'MtDialog' })

const props = defineProps<DialogProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-dialog" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
