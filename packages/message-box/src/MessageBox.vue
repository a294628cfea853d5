<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtInput } from '@mortise/input'
import { message as english } from '@mortise/locale/texts'
import { Panel, useModal } from '@mortise/modal/internal'
import { useTexts } from '@mortise/utils'
import { glyphOfType, isHeldKey } from '@mortise/utils/internal'
import { h, shallowRef, useId, type VNode } from 'vue'
import type { MessageBoxAction, MessageBoxState } from './types'
import { useAnswer } from './use-answer'

const props = defineProps<{ state: MessageBoxState; isOpen: boolean }>()
const emit = defineEmits<{ end: [action: MessageBoxAction]; closed: [] }>()

const { state: box } = props
const t = useTexts('message', english)
const id = useId()
const { answer, inputError, failure, isBusy } = useAnswer(box, (action) => emit('end', action))

const dialog = shallowRef<HTMLDialogElement>()
const listeners = useModal(dialog, {
  isOpen: () => props.isOpen,
  onDismiss(by) {
    if (by === 'browser') emit('end', 'close')
    else if (by === 'escape' ? box.closeOnPressEscape : box.closeOnClickModal) void answer('close')
  },
  onOpen: () => dialog.value!.querySelector('input')?.select(),
  onClosed: () => emit('closed'),
})

const isRisky = box.type === 'warning' || box.type === 'error' || box.confirmButtonType === 'danger'
const startsOn = box.showInput ? 'input' : isRisky && box.showCancelButton ? 'cancel' : 'confirm'

function Message(): VNode {
  const { message } = box
  return typeof message === 'function' ? message() : h('span', [message])
}

async function confirm(): Promise<void> {
  await answer('confirm')
  if (inputError.value) dialog.value?.querySelector<HTMLElement>('input,textarea')?.focus()
}

function onEnter(event: KeyboardEvent): void {
  const isInLine = (event.target as Element).localName === 'input'
  if (isInLine && !event.isComposing && event.keyCode !== 229 && !isHeldKey(event)) {
    // Or the key would go on to press whatever gets focus back.
    event.preventDefault()
    void answer('confirm')
  }
}
</script>

<template>
  <dialog
    ref="dialog"
    :class="['mt-modal mt-panel mt-message-box', box.customClass]"
    role="alertdialog"
    :aria-labelledby="box.title ? `${id}-title` : id"
    :aria-describedby="box.title ? id : undefined"
    :data-center="box.center || undefined"
    v-bind="listeners"
  >
    <Panel
      :title="box.title"
      :title-id="`${id}-title`"
      :show-close="box.showClose"
      with-header
      @close="answer('close')"
    >
      <div class="mt-message-box__text">
        <span
          v-if="box.type"
          class="mt-message-box__icon"
          :data-tone="box.type === 'error' ? 'danger' : box.type"
        >
          <component :is="glyphOfType(box.type)" />
        </span>
        <label v-if="box.showInput" :id :for="`${id}-input`"><Message /></label>
        <div v-else :id><Message /></div>
      </div>
      <MtInput
        v-if="box.showInput"
        :id="`${id}-input`"
        v-model="box.inputValue"
        class="mt-message-box__input"
        :type="box.inputType"
        :placeholder="box.inputPlaceholder"
        :readonly="isBusy"
        autofocus
        :aria-labelledby="box.message ? undefined : `${id}-title`"
        :aria-describedby="`${id}-error`"
        :aria-invalid="inputError ? true : undefined"
        @keydown.enter="onEnter"
      />
      <div :id="`${id}-error`" class="mt-message-box__error" aria-live="polite" data-tone="danger">
        {{ inputError ?? failure }}
      </div>
      <template #footer>
        <MtButton
          v-if="box.showCancelButton"
          :class="box.cancelButtonClass"
          :autofocus="startsOn === 'cancel'"
          :disabled="isBusy"
          @click="answer('cancel')"
        >
          {{ box.cancelButtonText ?? t('cancel') }}
        </MtButton>
        <MtButton
          v-if="box.showConfirmButton"
          :class="box.confirmButtonClass"
          :type="box.confirmButtonType ?? 'primary'"
          :autofocus="startsOn === 'confirm'"
          :loading="isBusy"
          @click="confirm"
        >
          {{ box.confirmButtonText ?? t('confirm') }}
        </MtButton>
      </template>
    </Panel>
  </dialog>
</template>
