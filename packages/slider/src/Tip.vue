<script setup lang="ts">
import { useAnchored, type Placement } from '@mortise/popup/internal'
import { takeEscape } from '@mortise/utils/internal'
import { onMounted, onUnmounted, shallowRef } from 'vue'

const props = defineProps<{ anchor: Element; text: string; placement: Placement }>()
const emit = defineEmits<{ dismiss: [] }>()

const tip = shallowRef<HTMLElement>()
useAnchored(tip, {
  anchor: () => props.anchor,
  placement: () => props.placement,
})

let release: (() => void) | undefined
onMounted(() => (release = takeEscape({ element: tip.value!, onEscape: () => emit('dismiss') })))
onUnmounted(() => release?.())
</script>

<template>
  <!-- A screen reader has the same text from the thumb. -->
  <span ref="tip" class="mt-popup mt-slider__tip" popover="manual" aria-hidden="true">{{
    text
  }}</span>
</template>
