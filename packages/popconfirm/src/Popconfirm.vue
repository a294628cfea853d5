<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { confirm as confirmTexts, message as buttonTexts } from '@mortise/locale/texts'
import { menuHostKey, Popup, Trigger, usePopup, type PopupEmits } from '@mortise/popup/internal'
import { useTexts } from '@mortise/utils'
import { dropRepeats, useAttempt, useAwaitedEvent, WarningGlyph } from '@mortise/utils/internal'
import { inject, useId } from 'vue'
import type { PopconfirmProps } from './types'

defineOptions({ name: 'MtPopconfirm', inheritAttrs: false })

const props = withDefaults(defineProps<PopconfirmProps>(), {
  visible: undefined,
  showArrow: true,
  confirmButtonType: 'primary',
})

const emit = defineEmits<
  PopupEmits & {
    /** The person confirmed. It stays open until the handler's promise settles, and if that rejects. */
    confirm: [event: MouseEvent]
    /** The person pressed the cancel button. */
    cancel: [event: MouseEvent]
  }
>()

defineSlots<{
  /** The trigger: one element or component. */
  reference?(): unknown
}>()

const button = useTexts('message', buttonTexts)
const t = useTexts('confirm', confirmTexts)
const id = useId()
const menu = inject(menuHostKey, null)
const { send } = useAwaitedEvent('onConfirm', (event: MouseEvent) => emit('confirm', event))
const { isPending, hasFailed, attempt } = useAttempt()

const popup = usePopup({
  props,
  emit,
  role: 'dialog',
  defaultTrigger: 'click',
  isBusy: () => isPending.value,
})
const { isOpen, isMounted, setTrigger, panel } = popup

function onOpen(): void {
  hasFailed.value = false
  // The press that asked the question must not answer it.
  dropRepeats()
  panel.value?.querySelector('button')?.focus({ preventScroll: true })
}

async function confirm(event: MouseEvent): Promise<void> {
  if (!isOpen.value || !(await attempt(() => send(event)))) return
  popup.close()
  menu?.close()
}

function cancel(event: MouseEvent): void {
  if (!isOpen.value) return
  popup.close()
  emit('cancel', event)
}

defineExpose({
  /** Closes it, with no answer. */
  hide: () => popup.close(),
})
</script>

<template>
  <Trigger :found="setTrigger"><slot name="reference" /></Trigger>
  <Popup
    v-if="isOpen || isMounted"
    :popup
    :width
    class="mt-popconfirm"
    role="alertdialog"
    tabindex="-1"
    :aria-labelledby="id"
    v-bind="$attrs"
    @open="onOpen"
  >
    <div class="mt-popup__body mt-popconfirm__body">
      <div class="mt-popconfirm__question">
        <span v-if="!hideIcon" class="mt-popconfirm__icon" data-tone="warning" aria-hidden="true">
          <component :is="icon ?? WarningGlyph" />
        </span>
        <span :id>{{ title }}</span>
      </div>
      <div v-if="hasFailed" class="mt-popconfirm__error" role="alert" data-tone="danger">
        {{ t('failed') }}
      </div>
      <div class="mt-popconfirm__actions">
        <MtButton size="small" :disabled="isPending" @click="cancel">
          {{ cancelButtonText ?? button('cancel') }}
        </MtButton>
        <MtButton
          size="small"
          :type="confirmButtonType"
          :disabled="false"
          :loading="isPending"
          @click="confirm"
        >
          {{ confirmButtonText ?? button('confirm') }}
        </MtButton>
      </div>
    </div>
  </Popup>
</template>
