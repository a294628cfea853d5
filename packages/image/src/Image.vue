<script setup lang="ts">
import { image as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { computed, onMounted, shallowRef, useAttrs, watch } from 'vue'
import { BrokenGlyph } from './glyphs'
import Preview from './Preview.vue'
import type { ImageProps } from './types'

defineOptions({ name: 'MtImage', inheritAttrs: false })

const props = defineProps<ImageProps>()

const emit = defineEmits<{
  /** The image has loaded. */
  load: [event: Event]
  /** The image could not be loaded. */
  error: [event: Event]
  /** The preview has opened. */
  show: []
  /** The preview has gone to another image. */
  switch: [index: number]
  /** The preview has closed. */
  close: []
}>()

defineSlots<{
  /** Shows while it loads. */
  placeholder?(): unknown
  /** Shows where it could not be loaded, or has no `src`. */
  error?(): unknown
}>()

const t = useTexts('image', english)
const attrs = useAttrs()
const image = shallowRef<HTMLImageElement>()
const outcome = shallowRef<'loaded' | 'failed'>()
const status = computed(() => (props.src ? (outcome.value ?? 'loading') : 'failed'))
watch(
  () => props.src,
  () => (outcome.value = undefined),
)

// An image in server HTML may have come, or failed, before there was a listener.
onMounted(() => {
  const element = image.value
  if (!element?.complete || !element.currentSrc) return
  element.decode().then(
    () => (outcome.value ??= 'loaded'),
    () => element.complete && (outcome.value ??= 'failed'),
  )
})

const FOR_IMAGE =
  /^(srcset|sizes|crossorigin|referrerpolicy|decoding|fetchpriority|loading|width|height|draggable)$/i
const attrsFor = (part: 'image' | 'root'): object =>
  Object.fromEntries(
    Object.entries(attrs).filter(([name]) => FOR_IMAGE.test(name) === (part === 'image')),
  )

const hasPreview = computed(() => !!props.previewSrcList?.length && status.value !== 'failed')
const isPreviewing = shallowRef(false)

function showPreview(): void {
  if (!props.previewSrcList?.length || isPreviewing.value) return
  isPreviewing.value = true
  emit('show')
}

defineExpose({
  /** Opens the preview. */
  showPreview,
})
</script>

<template>
  <span class="mt-image" :data-status="status" v-bind="attrsFor('root')">
    <img
      v-if="status !== 'failed'"
      ref="image"
      class="mt-image__picture"
      :loading="lazy ? 'lazy' : undefined"
      v-bind="attrsFor('image')"
      :src
      :alt="alt ?? ''"
      :data-fit="fit || undefined"
      @load="((outcome = 'loaded'), emit('load', $event))"
      @error="((outcome = 'failed'), emit('error', $event))"
    />
    <slot v-else name="error">
      <span
        class="mt-image__failure"
        role="img"
        :aria-label="[alt, t('failed')].filter(Boolean).join(': ')"
      >
        <BrokenGlyph />
      </span>
    </slot>
    <span v-if="status === 'loading' && $slots.placeholder" class="mt-image__placeholder">
      <slot name="placeholder" />
    </span>
    <button
      v-if="hasPreview"
      type="button"
      class="mt-image__enlarge"
      data-tone="primary"
      aria-haspopup="dialog"
      :aria-label="[t('enlarge'), alt].filter(Boolean).join(': ')"
      @click="showPreview"
    />
    <Preview
      v-if="isPreviewing"
      :sources="previewSrcList ?? []"
      :start="initialIndex ?? previewSrcList?.indexOf(src!) ?? 0"
      :closes-on-click="hideOnClickModal"
      @switch="emit('switch', $event)"
      @close="emit('close')"
      @closed="isPreviewing = false"
    />
  </span>
</template>
