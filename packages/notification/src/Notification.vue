<script setup lang="ts">
import { useInherited } from '@mortise/utils/internal'
import type { NotificationProps } from './types'

defineOptions({ name: 'MtNotification' })

const props = defineProps<NotificationProps>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const inherited = useInherited(props)
</script>

<template>
  <span class="mt-notification" data-tone="primary" :data-size="inherited.size"><slot /></span>
</template>
