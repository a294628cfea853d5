<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { LinkProps } from './types'

defineOptions({ name: 'MtLink' })

const props = defineProps<LinkProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-link" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
