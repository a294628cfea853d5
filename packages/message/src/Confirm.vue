<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { message as english } from '@mortise/locale/texts'
import { useModal } from '@mortise/modal/internal'
import { useTexts } from '@mortise/utils'
import { shallowRef, useId } from 'vue'
import type { ConfirmOptions } from './types'

defineProps<{ message: string; options: ConfirmOptions }>()
const emit = defineEmits<{ answer: [confirmed: boolean]; closed: [] }>()

const t = useTexts('message', english)
const id = useId()
const isOpen = shallowRef(true)

function answer(confirmed: boolean): void {
  isOpen.value = false
  emit('answer', confirmed)
}

const dialog = shallowRef<HTMLDialogElement>()
const listeners = useModal(dialog, {
  isOpen: () => isOpen.value,
  onDismiss: (by) => by !== 'backdrop' && answer(false),
  onClosed: () => emit('closed'),
})
</script>

<template>
  <dialog
    ref="dialog"
    class="mt-modal mt-confirm"
    role="alertdialog"
    :aria-labelledby="options.title ? `${id}-title` : id"
    :aria-describedby="options.title ? id : undefined"
    v-bind="listeners"
  >
    <h2 v-if="options.title" :id="`${id}-title`" class="mt-confirm__title">{{ options.title }}</h2>
    <p :id="id" class="mt-confirm__text">{{ message }}</p>
    <div class="mt-confirm__actions">
      <MtButton :autofocus="options.type === 'danger'" @click="answer(false)">
        {{ options.cancelButtonText ?? t('cancel') }}
      </MtButton>
      <MtButton
        :type="options.type ?? 'primary'"
        :autofocus="options.type !== 'danger'"
        @click="answer(true)"
      >
        {{ options.confirmButtonText ?? t('confirm') }}
      </MtButton>
    </div>
  </dialog>
</template>
