<script setup lang="ts">
import { useToast } from '@mortise/layer/internal'
import { alert as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { afterMotion, CloseGlyph, glyphOfType, keepRepeatsOn } from '@mortise/utils/internal'
import { h, shallowRef, watch, type VNode } from 'vue'
import type { NotificationOptions } from './types'

const props = defineProps<{ options: NotificationOptions; isLeaving: boolean }>()
const emit = defineEmits<{ close: []; left: [] }>()

const t = useTexts('alert', english)
const root = shallowRef<HTMLElement>()
const { listeners, releaseFocus } = useToast({
  duration: () => props.options.duration ?? 4500,
  onTimeUp: () => emit('close'),
})

watch(
  () => props.isLeaving && root.value,
  async (leaving) => {
    if (!leaving) return
    releaseFocus()
    await afterMotion(leaving)
    emit('left')
  },
  { flush: 'post' },
)

function Message(): VNode {
  const { message } = props.options
  return h('div', [typeof message === 'function' ? message() : message])
}

function close(event: MouseEvent): void {
  keepRepeatsOn(event.currentTarget as Element)
  emit('close')
}
</script>

<template>
  <div ref="root" class="mt-notifications__slot" :data-leaving="isLeaving || undefined">
    <!-- An alert: of the live regions, only that one is heard when it arrives with its text. -->
    <div
      :class="['mt-notification', options.customClass]"
      role="alert"
      :data-tone="options.type === 'error' ? 'danger' : options.type || 'primary'"
      v-bind="listeners"
      @click="options.onClick?.()"
    >
      <span
        v-if="options.type"
        class="mt-notification__icon"
        role="img"
        :aria-label="t(options.type)"
      >
        <component :is="glyphOfType(options.type)" />
      </span>
      <div class="mt-notification__text">
        <div v-if="options.title" class="mt-notification__title">{{ options.title }}</div>
        <Message v-if="options.message" />
      </div>
      <button
        v-if="options.showClose ?? true"
        type="button"
        class="mt-notification__close"
        :aria-label="t('close')"
        @click.stop="close"
      >
        <CloseGlyph />
      </button>
    </div>
  </div>
</template>
