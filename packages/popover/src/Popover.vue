<script setup lang="ts">
import { Popup, Trigger, usePopup, type PopupEmits } from '@mortise/popup/internal'
import { focusFirst } from '@mortise/utils/internal'
import type { PopoverProps } from './types'

defineOptions({ name: 'MtPopover', inheritAttrs: false })

const props = withDefaults(defineProps<PopoverProps>(), {
  visible: undefined,
  trigger: 'hover',
  hideAfter: 200,
  showArrow: true,
  persistent: true,
})
const emit = defineEmits<PopupEmits>()

defineSlots<{
  /** The content. */
  default?(props: { hide: () => void }): unknown
  /** The trigger: one element or component. */
  reference?(): unknown
}>()

const popup = usePopup({ props, emit, role: 'dialog' })
const { isOpen, isMounted, setTrigger, panel } = popup
const hide = (): void => popup.close()

/** A hover takes no focus, and neither does a click into a text box, where the person means to type. */
function onOpen(): void {
  if (!popup.pressedBy || popup.control?.matches('input,textarea')) return
  const asked = [...panel.value!.querySelectorAll<HTMLElement>('[autofocus]')]
  if (!focusFirst(asked)) panel.value!.focus({ preventScroll: true })
}

defineExpose({
  /** Closes it. */
  hide,
})
</script>

<template>
  <Trigger :found="setTrigger"><slot name="reference" /></Trigger>
  <Popup
    v-if="isOpen || isMounted || eager"
    :popup
    :width
    :keeps-content="persistent"
    class="mt-popover"
    role="dialog"
    tabindex="-1"
    :aria-label="title || popup.triggerName"
    v-bind="$attrs"
    @open="onOpen"
  >
    <div class="mt-popup__body mt-popover__body mt-spaced">
      <div v-if="title" class="mt-popover__title">{{ title }}</div>
      <slot :hide>{{ content }}</slot>
    </div>
  </Popup>
</template>
