<script setup lang="ts">
import type { Size } from '@mortise/utils'
import { provideCascade } from '@mortise/utils/internal'
import { onMounted, onUpdated, shallowRef } from 'vue'

const props = defineProps<{
  kind: 'button' | 'zone' | 'card' | 'custom'
  /** It shows the app's content, which may hold a button of its own. */
  isCustom: boolean
  /** For content that has no words, such as an icon. */
  fallbackName: string
  size: Size
  disabled: boolean
}>()

const emit = defineEmits<{ open: [] }>()

provideCascade(props)

const root = shallowRef<HTMLElement>()
const holdsButton = shallowRef(false)
const hasWords = shallowRef(true)
const findButton = (): HTMLElement | null => root.value!.querySelector('button,a[href],[tabindex]')

function inspect(): void {
  holdsButton.value = !!findButton()
  hasWords.value = !!root.value!.textContent!.trim()
}
onMounted(inspect)
onUpdated(inspect)

/** The system's chooser takes focus from the window, but the person has not left the field. */
function hideBlur(event: FocusEvent): void {
  if (!document.hasFocus() && event.composedPath().includes(root.value!)) event.stopPropagation()
}

function open(): void {
  window.addEventListener('blur', hideBlur, { capture: true, once: true })
  emit('open')
}

function onKeydown(event: KeyboardEvent): void {
  if (event.target !== root.value || !['Enter', ' '].includes(event.key)) return
  event.preventDefault()
  if (!event.repeat) open()
}

defineExpose({ focus: (): void => (findButton() ?? root.value!).focus() })
</script>

<template>
  <component
    :is="isCustom ? 'div' : 'button'"
    ref="root"
    class="mt-upload__trigger"
    :data-kind="kind"
    v-bind="
      isCustom
        ? !holdsButton && {
            role: 'button',
            tabindex: disabled ? undefined : 0,
            'aria-disabled': disabled || undefined,
          }
        : { type: 'button', disabled }
    "
    :aria-label="hasWords || holdsButton ? undefined : fallbackName"
    @click="open"
    @keydown="onKeydown"
  >
    <slot />
  </component>
</template>
