<script setup lang="ts">
// One tooltip, which moves to whichever clipped cell is pointed at or holds focus.
import { Popup, usePopup } from '@mortise/popup/internal'
import { inject, shallowRef, watch } from 'vue'
import { tableKey } from './context'
import { cellOf } from './row-events'

const props = defineProps<{ body?: HTMLElement }>()

const text = shallowRef('')
const popup = usePopup({
  // It overlaps its cell's padding, so that the pointer reaches it without crossing another row.
  props: { trigger: 'hover', placement: 'top', offset: -4, hideAfter: 100 },
  role: 'tooltip',
  emit: () => {},
  isEmpty: () => !text.value,
})
const { isOpen, isMounted } = popup

function aim(event: Event): void {
  const cell = cellOf(event)
  if (!cell?.dataset.clips) return
  const isClipped = cell.scrollWidth > cell.clientWidth
  if (!isClipped && cell !== popup.trigger.value) return
  text.value = isClipped ? cell.innerText : ''
  popup.setTrigger(cell)
}

watch(
  () => props.body,
  (body, _, onCleanup) => {
    for (const type of ['pointerover', 'focusin']) {
      body?.addEventListener(type, aim, true)
      onCleanup(() => body?.removeEventListener(type, aim, true))
    }
  },
  { immediate: true },
)
watch(inject(tableKey)!.lines, () => popup.drop())
</script>

<template>
  <Popup v-if="isOpen || isMounted" :popup class="mt-table__tip" role="tooltip">
    <div class="mt-popup__body">{{ text }}</div>
  </Popup>
</template>
