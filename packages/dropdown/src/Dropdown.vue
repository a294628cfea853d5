<script setup lang="ts">
import { MtButton, MtButtonGroup } from '@mortise/button'
import { dropdown as english } from '@mortise/locale/texts'
import { Popup, Trigger, usePopup } from '@mortise/popup/internal'
import { useTexts } from '@mortise/utils'
import {
  ChevronDownGlyph,
  provideCascade,
  toLength,
  useInherited,
  vCssVars,
  isTab,
} from '@mortise/utils/internal'
import { provide, reactive, toRef } from 'vue'
import { dropdownKey } from './context'
import { createMenuKeys, focusEnd } from './menu-keys'
import type { DropdownProps } from './types'

defineOptions({ name: 'MtDropdown' })

const props = withDefaults(defineProps<DropdownProps>(), {
  trigger: 'hover',
  disabled: undefined,
  hideOnClick: true,
  showTimeout: 150,
  hideTimeout: 150,
})

const emit = defineEmits<{
  /** An item was chosen. Its `command` has whatever type your handler says. */
  command: [command: never]
  /** The menu opened or closed. */
  'visible-change': [visible: boolean]
  /** A press on the first half of a split button, or else on the trigger. */
  click: [event: MouseEvent]
}>()

defineSlots<{
  /** The trigger, or the label of a split button. */
  default?(): unknown
  /** An `MtDropdownMenu`. */
  dropdown?(): unknown
}>()

const t = useTexts('dropdown', english)
const inherited = useInherited(props)
provideCascade(props)

const popup = usePopup({
  role: 'menu',
  emit: (event, ...args) => event === 'update:visible' && emit('visible-change', !!args[0]),
  props: reactive({
    trigger: toRef(props, 'trigger'),
    placement: toRef(props, 'placement'),
    disabled: toRef(props, 'disabled'),
    popperClass: toRef(props, 'popperClass'),
    showAfter: toRef(props, 'showTimeout'),
    hideAfter: toRef(props, 'hideTimeout'),
  }),
})
const { isOpen, isMounted, setTrigger, panel } = popup

provide(dropdownKey, {
  element: panel,
  close: () => popup.close(),
  name: () => popup.triggerName,
  choose(command) {
    // First, so that a dialog which the command opens gives focus back to the trigger.
    if (props.hideOnClick) popup.close()
    emit('command', command as never)
  },
})

let startAt: 'Home' | 'End' = 'Home'
const moveByKey = createMenuKeys()

function onOpen(): void {
  if (popup.pressedBy === 'key') focusEnd(panel.value!, startAt)
  else if (popup.pressedBy) panel.value!.focus({ preventScroll: true })
  startAt = 'Home'
}

function onTriggerKeydown(event: KeyboardEvent): void {
  const { key, target } = event
  if ((key !== 'ArrowDown' && key !== 'ArrowUp') || target !== popup.control) return
  event.preventDefault()
  const end = key === 'ArrowUp' ? 'End' : 'Home'
  if (isOpen.value) return focusEnd(panel.value!, end)
  startAt = end
  popup.open('key')
}

function onMenuKeydown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement
  const isOwn =
    target === panel.value ||
    (target.closest('.mt-popup') === panel.value && target.matches('[role=menuitem]'))
  if (!isOwn || event.ctrlKey || event.metaKey) return
  // From the trigger, the browser then goes on to what follows it.
  if (isTab(event)) popup.close()
  else if (moveByKey(panel.value!, event)) event.preventDefault()
}

defineExpose({
  /** Opens the menu. */
  handleOpen: () => popup.open(),
  /** Closes the menu. */
  handleClose: () => popup.close(),
})
</script>

<template>
  <div
    class="mt-dropdown"
    @keydown="onTriggerKeydown"
    @click="splitButton || emit('click', $event)"
  >
    <MtButtonGroup v-if="splitButton" :type>
      <MtButton @click="emit('click', $event)"><slot /></MtButton>
      <Trigger :found="setTrigger">
        <MtButton :icon="ChevronDownGlyph" :aria-label="t('more')" />
      </Trigger>
    </MtButtonGroup>
    <Trigger v-else :found="setTrigger"><slot /></Trigger>
    <Popup
      v-if="isOpen || isMounted || eager"
      :popup
      keeps-content
      class="mt-dropdown__popup"
      tabindex="-1"
      data-tone="primary"
      :data-size="inherited.size"
      @open="onOpen"
      @keydown="onMenuKeydown"
    >
      <div
        v-css-vars="{ '--mt-dropdown-height': toLength(maxHeight) }"
        class="mt-popup__body mt-dropdown__body"
      >
        <slot name="dropdown" />
      </div>
    </Popup>
  </div>
</template>
