<script setup lang="ts">
// Shows the text that a collapsed menu cuts off. A screen reader has it from the item itself.
import { useAnchored } from '@mortise/popup/internal'
import { onDeactivated, shallowRef, watchEffect } from 'vue'
import { isRightToLeft } from './keys'

const { row } = defineProps<{ row: HTMLElement }>()

const tip = shallowRef<HTMLElement>()
const text = shallowRef<string>()

useAnchored(tip, {
  anchor: () => row,
  placement: () => (isRightToLeft(row) ? 'left' : 'right'),
  gap: () => 12,
})

const show = (): unknown => (text.value = row.firstElementChild!.textContent!.trim())
const hide = (): unknown => (text.value = undefined)
onDeactivated(hide)

watchEffect((onCleanup) => {
  const control = row.parentElement?.closest('a[href]') ?? row
  const listeners = {
    pointerenter: show,
    focusin: show,
    pointerleave: hide,
    focusout: hide,
    click: hide,
  }
  for (const [type, listener] of Object.entries(listeners)) {
    control.addEventListener(type, listener)
    onCleanup(() => control.removeEventListener(type, listener))
  }
})

function onKeydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return
  event.preventDefault()
  hide()
}

watchEffect((onCleanup) => {
  if (!text.value) return
  document.addEventListener('keydown', onKeydown, true)
  onCleanup(() => document.removeEventListener('keydown', onKeydown, true))
})
</script>

<template>
  <span v-if="text" ref="tip" class="mt-menu__tip mt-popup" popover="manual" aria-hidden="true">{{
    text
  }}</span>
</template>
