<script setup lang="ts">
// The inside of a dialog or a drawer.
import { dialog as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { CloseGlyph, controlsIn, isVisible, keepRepeatsOn } from '@mortise/utils/internal'
import { shallowRef, watch } from 'vue'
import Enabled from './Enabled.vue'

defineProps<{ title?: string; titleId: string; withHeader: boolean; showClose?: boolean }>()
const emit = defineEmits<{ close: [] }>()

const t = useTexts('dialog', english)
const body = shallowRef<HTMLElement>()
const close = (): void => emit('close')

const isOverflowing = shallowRef(false)
/** A long text with no control in it has to take focus itself, for the keys to scroll it. */
const needsTabStop = shallowRef(false)
watch(body, (element, _, onCleanup) => {
  if (!element || typeof ResizeObserver === 'undefined') return
  const observer = new ResizeObserver(() => {
    isOverflowing.value = element.scrollHeight > element.clientHeight
    needsTabStop.value =
      isOverflowing.value &&
      !controlsIn(element).some((each) => isVisible(each) && !each.matches(':disabled'))
  })
  observer.observe(element)
  onCleanup(() => observer.disconnect())
})
</script>

<template>
  <div v-if="withHeader && (title || $slots.header || showClose)" class="mt-panel__header">
    <div :id="titleId" class="mt-panel__heading">
      <slot name="header" :close title-class="mt-panel__title" :title-id="`${titleId}-own`">
        <h2 v-if="title" class="mt-panel__title">{{ title }}</h2>
      </slot>
    </div>
    <button
      v-if="showClose"
      type="button"
      class="mt-panel__close"
      data-tone="primary"
      :aria-label="t('close')"
      @mousedown.prevent
      @click="(keepRepeatsOn($event.currentTarget as Element), close())"
    >
      <CloseGlyph />
    </button>
  </div>
  <div
    ref="body"
    class="mt-panel__body mt-spaced"
    :data-overflowing="isOverflowing || undefined"
    :tabindex="needsTabStop ? 0 : undefined"
  >
    <slot />
  </div>
  <div v-if="$slots.footer" class="mt-panel__footer">
    <Enabled><slot name="footer" /></Enabled>
  </div>
</template>
