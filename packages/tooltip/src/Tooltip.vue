<script setup lang="ts">
import { Popup, Trigger, usePopup, type PopupEmits } from '@mortise/popup/internal'
import type { TooltipProps } from './types'

defineOptions({ name: 'MtTooltip', inheritAttrs: false })

const props = withDefaults(defineProps<TooltipProps>(), {
  visible: undefined,
  trigger: 'hover',
  hideAfter: 200,
  showArrow: true,
  effect: 'dark',
  enterable: true,
})
const emit = defineEmits<PopupEmits>()

const slots = defineSlots<{
  /** The trigger: one element or component, or a text. */
  default?(): unknown
  /** Replaces the text. */
  content?(): unknown
}>()

const popup = usePopup({
  props,
  emit,
  role: 'tooltip',
  isEmpty: () => !slots.content && !`${props.content ?? ''}`,
})
const { isOpen, isMounted, setTrigger } = popup

defineExpose({
  /** Closes it. */
  hide: () => popup.close(),
})
</script>

<template>
  <Trigger :found="setTrigger"><slot /></Trigger>
  <Popup
    v-if="isOpen || isMounted"
    :popup
    class="mt-tooltip"
    role="tooltip"
    :data-effect="effect"
    :data-enterable="enterable"
    v-bind="$attrs"
  >
    <slot name="content">{{ content }}</slot>
  </Popup>
</template>
