<script setup lang="ts">
import { Panel, useDrag, usePanel, type PanelEmits, type PanelSlots } from '@mortise/modal/internal'
import { toLength, vCssVars } from '@mortise/utils/internal'
import { shallowRef, watch } from 'vue'
import type { DialogProps } from './types'

defineOptions({ name: 'MtDialog' })

const props = withDefaults(defineProps<DialogProps>(), {
  modal: true,
  lockScroll: true,
  showClose: true,
  closeOnClickModal: true,
  closeOnPressEscape: true,
})
/** Whether it is open. */
const model = defineModel<boolean>({ default: false })
const emit = defineEmits<PanelEmits>()
defineSlots<PanelSlots>()

const element = shallowRef<HTMLDialogElement>()
const { titleId, content, rootAttrs, requestClose } = usePanel(element, props, model, (event) =>
  emit(event as 'open'),
)

const { offset, start, reset } = useDrag()
watch(model, (isOpen) => isOpen && reset())

const toPixels = (value: number): string | undefined =>
  value ? `${Math.round(value)}px` : undefined
const within = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max))

function onPointerdown(event: PointerEvent): void {
  const grabbed = (event.target as Element).closest('.mt-panel__header,a,button,input,[tabindex]')
  if (!props.draggable || props.fullscreen || !grabbed?.matches('.mt-panel__header')) return
  if (grabbed.parentElement !== element.value) return
  const { left, right, top, bottom } = element.value.getBoundingClientRect()
  start(event, ({ x, y }) => ({
    x: within(x, -left, innerWidth - right),
    y: within(y, -top, innerHeight - bottom),
  }))
}

defineExpose({
  /** Does what the close button does. */
  handleClose: requestClose,
})
</script>

<template>
  <dialog
    ref="element"
    v-css-vars="{
      '--mt-dialog-width': toLength(width),
      '--mt-dialog-top': toLength(top)?.replace('%', 'vh'),
      '--mt-dialog-x': toPixels(offset.x),
      '--mt-dialog-y': toPixels(offset.y),
    }"
    class="mt-modal mt-panel mt-dialog"
    :data-place="fullscreen ? 'fullscreen' : alignCenter ? 'center' : 'top'"
    :data-center="center || undefined"
    :data-draggable="(draggable && !fullscreen) || undefined"
    v-bind="rootAttrs(!!(title || $slots.header))"
    @pointerdown="onPointerdown"
  >
    <Panel
      v-if="content"
      :key="content"
      :title
      :title-id
      :show-close
      with-header
      @close="requestClose"
    >
      <template v-if="$slots.header" #header="scope"
        ><slot name="header" v-bind="scope"
      /></template>
      <slot />
      <template v-if="$slots.footer" #footer><slot name="footer" /></template>
    </Panel>
  </dialog>
</template>
