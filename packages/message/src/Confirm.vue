<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { message as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { dropRepeats } from '@mortise/utils/internal'
import { onMounted, shallowRef } from 'vue'
import type { ConfirmOptions } from './types'

defineProps<{ message: string; options: ConfirmOptions }>()
const emit = defineEmits<{ answer: [confirmed: boolean] }>()

const t = useTexts('message', english)
const dialog = shallowRef<HTMLDialogElement>()
// Not `useId`: outside an app it would repeat the app's ids.
const id = `mt-confirm-${Math.random().toString(36).slice(2)}`

onMounted(() => {
  // The press that asked the question must not answer it.
  dropRepeats()
  dialog.value!.showModal()
  // Focusing a button may have scrolled a long text.
  dialog.value!.scrollTop = 0
})
</script>

<template>
  <dialog
    ref="dialog"
    class="mt-confirm"
    role="alertdialog"
    :aria-labelledby="options.title ? `${id}-title` : id"
    :aria-describedby="options.title ? id : undefined"
    @cancel="dropRepeats()"
    @close="emit('answer', dialog!.returnValue === 'yes')"
  >
    <h2 v-if="options.title" :id="`${id}-title`" class="mt-confirm__title">{{ options.title }}</h2>
    <p :id="id" class="mt-confirm__text">{{ message }}</p>
    <div class="mt-confirm__actions">
      <MtButton :autofocus="options.type === 'danger'" @click="dialog!.close()">
        {{ options.cancelButtonText ?? t('cancel') }}
      </MtButton>
      <MtButton
        :type="options.type ?? 'primary'"
        :autofocus="options.type !== 'danger'"
        @click="dialog!.close('yes')"
      >
        {{ options.confirmButtonText ?? t('confirm') }}
      </MtButton>
    </div>
  </dialog>
</template>
