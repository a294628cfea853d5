<script setup lang="ts">
import { useAnchored, type Placement } from '@mortise/popup/internal'
import { shallowRef, watch } from 'vue'

const props = defineProps<{ anchor: Element; placement?: Placement; active: number }>()

defineSlots<{ default(): unknown }>()

const panel = shallowRef<HTMLElement>()
useAnchored(panel, {
  anchor: () => props.anchor,
  placement: () => props.placement ?? 'bottom-start',
})

watch(
  () => props.active,
  () => panel.value?.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div
    ref="panel"
    class="mt-popup mt-autocomplete__panel"
    popover="manual"
    data-tone="primary"
    @mousedown.prevent
  >
    <slot />
  </div>
</template>
