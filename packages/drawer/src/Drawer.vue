<script setup lang="ts">
import { Panel, usePanel, type PanelEmits, type PanelSlots } from '@mortise/modal/internal'
import { toLength, vCssVars } from '@mortise/utils/internal'
import { shallowRef } from 'vue'
import type { DrawerProps } from './types'

defineOptions({ name: 'MtDrawer' })

const props = withDefaults(defineProps<DrawerProps>(), {
  direction: 'rtl',
  withHeader: true,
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

defineExpose({
  /** Does what the close button does. */
  handleClose: requestClose,
})
</script>

<template>
  <dialog
    ref="element"
    v-css-vars="{ '--mt-drawer-size': toLength(size), '--mt-drawer-width': toLength(width) }"
    class="mt-modal mt-panel mt-drawer"
    :data-direction="direction"
    v-bind="rootAttrs(withHeader && !!(title || $slots.header))"
  >
    <Panel
      v-if="content"
      :key="content"
      :title
      :title-id
      :show-close
      :with-header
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
