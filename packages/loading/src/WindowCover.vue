<script setup lang="ts">
import { loading as english } from '@mortise/locale/texts'
import { useModal } from '@mortise/modal/internal'
import { useTexts } from '@mortise/utils'
import { vCssVars } from '@mortise/utils/internal'
import { shallowRef } from 'vue'
import Spinner from './Spinner.vue'
import type { LoadingOptions } from './types'

const props = defineProps<{ options: LoadingOptions; isOpen: boolean }>()
const emit = defineEmits<{ closed: [] }>()

const t = useTexts('loading', english)
const dialog = shallowRef<HTMLDialogElement>()
const listeners = useModal(dialog, {
  isOpen: () => props.isOpen,
  onDismiss() {},
  onClosed: () => emit('closed'),
})
</script>

<template>
  <dialog
    ref="dialog"
    v-css-vars="{ '--mt-loading-background': options.background }"
    :class="['mt-modal mt-loading mt-loading--window', options.customClass]"
    :aria-label="options.text || t('text')"
    v-bind="listeners"
  >
    <Spinner :text="options.text" />
  </dialog>
</template>
