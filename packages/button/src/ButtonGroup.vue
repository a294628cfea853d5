<script setup lang="ts">
import { provideCascade } from '@mortise/utils/internal'
import { provide } from 'vue'
import { groupKey } from './context'
import type { ButtonGroupProps } from './types'

defineOptions({ name: 'MtButtonGroup' })

const props = withDefaults(defineProps<ButtonGroupProps>(), { disabled: undefined })

defineSlots<{
  /** The buttons. */
  default?(): unknown
}>()

provide(groupKey, props)
provideCascade(props)
</script>

<template>
  <div class="mt-button-group" role="group"><slot /></div>
</template>
