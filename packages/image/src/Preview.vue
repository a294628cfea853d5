<script setup lang="ts">
import { dialog as dialogTexts, image as english } from '@mortise/locale/texts'
import { useDrag, useModal } from '@mortise/modal/internal'
import { useTexts } from '@mortise/utils'
import { CloseGlyph, useApart, vCssVars } from '@mortise/utils/internal'
import { computed, mergeProps, shallowRef } from 'vue'
import { BackGlyph, OnwardGlyph, RotateGlyph, ZoomInGlyph, ZoomOutGlyph } from './glyphs'

const props = defineProps<{ sources: readonly string[]; start: number; closesOnClick?: boolean }>()
const emit = defineEmits<{ switch: [index: number]; close: []; closed: [] }>()

const [MIN_SCALE, MAX_SCALE, STEP] = [0.25, 8, 1.4]

const t = useTexts('image', english)
const dialogText = useTexts('dialog', dialogTexts)
const wanted = shallowRef(props.start)
const index = computed(() => (props.sources[wanted.value] === undefined ? 0 : wanted.value))
const position = computed(() =>
  t('position', { number: index.value + 1, total: props.sources.length }),
)
const [scale, turns] = [shallowRef(1), shallowRef(0)]
const failedSource = shallowRef<string>()
const { offset, start: startDrag, reset } = useDrag()

const isOpen = shallowRef(true)
const close = (): void => void (isOpen.value = false)
const dialog = shallowRef<HTMLDialogElement>()
const listeners = mergeProps(
  useModal(dialog, {
    isOpen: () => isOpen.value,
    onDismiss: close,
    onClose: () => emit('close'),
    onClosed: () => emit('closed'),
  }),
  useApart(),
)

function go(steps: number): void {
  const { length } = props.sources
  if (length < 2) return
  wanted.value = (index.value + steps + length) % length
  ;[scale.value, turns.value, failedSource.value] = [1, 0, undefined]
  reset()
  emit('switch', wanted.value)
}

function zoom(factor: number): void {
  scale.value = Math.max(MIN_SCALE, Math.min(scale.value * factor, MAX_SCALE))
  if (scale.value <= 1) reset()
}

function onKeydown(event: KeyboardEvent): void {
  const onward = getComputedStyle(dialog.value!).direction === 'rtl' ? -1 : 1
  const actions: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => go(-onward),
    ArrowRight: () => go(onward),
    ArrowUp: () => zoom(STEP),
    ArrowDown: () => zoom(1 / STEP),
  }
  if (!actions[event.key] || event.altKey || event.metaKey) return
  event.preventDefault()
  actions[event.key]!()
}
</script>

<template>
  <dialog
    ref="dialog"
    class="mt-modal mt-image-preview"
    :aria-label="t('preview')"
    v-bind="listeners"
    @keydown="onKeydown"
    @wheel.prevent="zoom(STEP ** (-$event.deltaY / 200))"
  >
    <span class="mt-image-preview__stage" @click.self="closesOnClick && close()">
      <span v-if="failedSource === sources[index]" role="alert">{{ t('failed') }}</span>
      <img
        v-else
        :key="index"
        v-css-vars="{
          '--mt-preview-scale': scale,
          '--mt-preview-turn': `${turns * 90}deg`,
          '--mt-preview-move': `${offset.x}px ${offset.y}px`,
        }"
        :src="sources[index]"
        :alt="position"
        draggable="false"
        @pointerdown="startDrag"
        @error="failedSource = sources[index]"
      />
    </span>
    <button
      type="button"
      class="mt-image-preview__close"
      :aria-label="dialogText('close')"
      @click="close"
    >
      <CloseGlyph />
    </button>
    <span class="mt-image-preview__tools">
      <template v-if="sources.length > 1">
        <button type="button" data-mirrors :aria-label="t('previous')" @click="go(-1)">
          <BackGlyph />
        </button>
        <span role="status">{{ position }}</span>
        <button type="button" data-mirrors :aria-label="t('next')" @click="go(1)">
          <OnwardGlyph />
        </button>
      </template>
      <button type="button" :aria-label="t('zoomOut')" @click="zoom(1 / STEP)">
        <ZoomOutGlyph />
      </button>
      <button type="button" :aria-label="t('zoomIn')" @click="zoom(STEP)"><ZoomInGlyph /></button>
      <button type="button" :aria-label="t('rotate')" @click="turns++"><RotateGlyph /></button>
    </span>
  </dialog>
</template>
