<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { onBeforeUnmount, reactive, watch } from 'vue'
import type { MessageOptions } from './types'

const props = defineProps<{ options: MessageOptions; round: number }>()
const emit = defineEmits<{ close: [] }>()

// Hover is by pointer events: after a tap, a `mouseenter` comes and no `mouseleave` does.
const held = reactive({ hover: false, focus: false })
let left = 0
let lastRound = -1

watch(
  () => [held.hover || held.focus, props.round] as const,
  ([paused, round], _, onCleanup) => {
    if (round !== lastRound) left = props.options.duration ?? 3000
    lastRound = round
    if (paused || !(left > 0 && left < 2 ** 31)) return
    const since = Date.now()
    const timer = setTimeout(() => emit('close'), left)
    onCleanup(() => {
      clearTimeout(timer)
      left = Math.max(1, left - (Date.now() - since))
    })
  },
  { immediate: true },
)

let cameFrom: HTMLElement | null = null

function onFocusin({ relatedTarget }: FocusEvent): void {
  held.focus = true
  const from = relatedTarget as HTMLElement | null
  // Another message may be gone by the time that this one closes.
  if (!cameFrom || !from?.closest('.mt-message')) cameFrom = from
}

function onClose(): void {
  cameFrom?.focus()
  emit('close')
}

// The app may close it while it has focus.
onBeforeUnmount(() => held.focus && cameFrom?.focus())

// Every type is an alert: of the live regions, only that one is heard when it arrives with its text.
const role = 'alert'
</script>

<template>
  <MtAlert
    class="mt-message"
    :role="role"
    :type="options.type"
    :description="options.message"
    :closable="options.showClose ?? true"
    @close="onClose"
    @pointerenter="held.hover = true"
    @pointerleave="held.hover = false"
    @focusin="onFocusin"
    @focusout="held.focus = false"
  />
</template>
