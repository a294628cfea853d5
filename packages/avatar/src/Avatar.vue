<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { AvatarProps } from './types'

defineOptions({ name: 'MtAvatar' })

const props = defineProps<AvatarProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-avatar" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
