<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { DescriptionsProps } from './types'

defineOptions({ name: 'MtDescriptions' })

const props = defineProps<DescriptionsProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-descriptions" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
