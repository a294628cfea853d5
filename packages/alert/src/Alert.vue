<script setup lang="ts">
import { alert as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { CloseGlyph, focusBeside, glyphOfType, keepRepeatsOn } from '@mortise/utils/internal'
import { shallowRef } from 'vue'
import type { AlertProps } from './types'

defineOptions({ name: 'MtAlert' })

withDefaults(defineProps<AlertProps>(), {
  type: 'info',
  closable: true,
  showIcon: true,
  effect: 'light',
})

const emit = defineEmits<{
  /** A person dismissed it. */
  close: [event: MouseEvent]
}>()

defineSlots<{
  /** Replaces the description. */
  default?(): unknown
  /** Replaces the title. */
  title?(): unknown
  /** Replaces the icon. */
  icon?(): unknown
}>()

const t = useTexts('alert', english)
const root = shallowRef<HTMLElement>()
const visible = shallowRef(true)

function close(event: MouseEvent): void {
  keepRepeatsOn(event.currentTarget as Element)
  visible.value = false
  emit('close', event)
  // Not after a tap or a click, where focus in a field would bring up a keyboard unasked.
  if (!event.detail && root.value?.matches(':focus-within')) focusBeside(root.value)
}
</script>

<template>
  <div
    v-if="visible"
    ref="root"
    class="mt-alert"
    :role="type === 'error' || type === 'warning' ? 'alert' : 'status'"
    :data-tone="type === 'error' ? 'danger' : type"
    :data-effect="effect"
    :data-center="center || undefined"
  >
    <span v-if="showIcon" class="mt-alert__icon" role="img" :aria-label="t(type)">
      <slot name="icon"><component :is="glyphOfType(type)" /></slot>
    </span>
    <div class="mt-alert__text">
      <div v-if="title || $slots.title" class="mt-alert__title">
        <slot name="title">{{ title }}</slot>
      </div>
      <div v-if="description || $slots.default">
        <slot>{{ description }}</slot>
      </div>
    </div>
    <button
      v-if="closable"
      type="button"
      class="mt-alert__close"
      :aria-label="t('close')"
      @click="close"
    >
      <CloseGlyph />
    </button>
  </div>
</template>
