<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { EmptyProps } from './types'

defineOptions({ name: 'MtEmpty' })

const props = defineProps<EmptyProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-empty" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
