<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { useToast } from '@mortise/layer/internal'
import type { MessageOptions } from './types'

const props = defineProps<{ options: MessageOptions; round: number }>()
const emit = defineEmits<{ close: [] }>()

const { listeners, releaseFocus } = useToast({
  duration: () => props.options.duration ?? 3000,
  round: () => props.round,
  onTimeUp: () => emit('close'),
})

function onClose(): void {
  releaseFocus()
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
    v-bind="listeners"
    @close="onClose"
  />
</template>
