<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { MessageBoxProps } from './types'

defineOptions({ name: 'MtMessageBox' })

const props = defineProps<MessageBoxProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-message-box" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
