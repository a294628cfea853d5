<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { reactive, watch } from 'vue'
import type { MessageOptions } from './types'

const props = defineProps<{ options: MessageOptions; round: number }>()
const emit = defineEmits<{ close: [] }>()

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
  cameFrom = relatedTarget as HTMLElement | null
}

function onClose(): void {
  cameFrom?.focus()
  emit('close')
}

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
    @mouseenter="held.hover = true"
    @mouseleave="held.hover = false"
    @focusin="onFocusin"
    @focusout="held.focus = false"
  />
</template>
