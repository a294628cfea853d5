<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { BreadcrumbProps } from './types'

defineOptions({ name: 'MtBreadcrumb' })

const props = defineProps<BreadcrumbProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-breadcrumb" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
