<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { PopconfirmProps } from './types'

defineOptions({ name: 'MtPopconfirm' })

const props = defineProps<PopconfirmProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-popconfirm" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
