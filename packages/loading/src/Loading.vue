<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { LoadingProps } from './types'

defineOptions({ name: 'MtLoading' })

const props = defineProps<LoadingProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-loading" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
