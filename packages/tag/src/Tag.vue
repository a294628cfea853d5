<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { TagProps } from './types'

defineOptions({ name: 'MtTag' })

const props = defineProps<TagProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-tag" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
