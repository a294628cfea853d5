<script setup lang="ts">
import { rootAttrs, toLength, vCssVars } from '@mortise/utils/internal'
import { onBeforeUnmount, onMounted, onUpdated, shallowRef } from 'vue'
import type { ScrollbarProps, ScrollPosition } from './types'

defineOptions({ name: 'MtScrollbar' })

withDefaults(defineProps<ScrollbarProps>(), { tag: 'div' })

const emit = defineEmits<{
  /** It scrolled, by a person's hand or by script. */
  scroll: [position: ScrollPosition]
}>()

defineSlots<{
  /** The content. */
  default?(): unknown
}>()

const wrap = shallowRef<HTMLElement>()
const view = shallowRef<HTMLElement>()
// Safari does not make a scrolling element a tab stop by itself.
const overflows = shallowRef(false)
let observer: ResizeObserver | undefined

function update(): void {
  const box = wrap.value
  overflows.value =
    !!box && (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
}

onMounted(() => {
  // An app's unit tests may run in a DOM that has none.
  if (typeof ResizeObserver === 'undefined') return
  observer = new ResizeObserver(update)
  for (const element of [wrap.value!, view.value!]) observer.observe(element)
})
// Content can grow sideways with no change in the size of either element.
onUpdated(update)
onBeforeUnmount(() => observer?.disconnect())

function onScroll({ currentTarget }: Event): void {
  const { scrollTop, scrollLeft } = currentTarget as HTMLElement
  emit('scroll', { scrollTop, scrollLeft })
}

function scrollTo(to: ScrollToOptions | number, top?: number): void {
  wrap.value?.scrollTo(typeof to === 'number' ? { left: to, top } : to)
}

defineExpose({
  /** The element that scrolls. */
  wrapRef: wrap,
  /** Scrolls to `x, y`, or as the options of the browser's `scrollTo` say. */
  scrollTo,
  /** Scrolls to this many pixels from the top. */
  setScrollTop: (top: number): void => scrollTo({ top }),
  /** Scrolls to this many pixels from the left. */
  setScrollLeft: (left: number): void => scrollTo({ left }),
  /** Looks again whether there is something to scroll. It is rarely needed. */
  update,
})
</script>

<template>
  <div class="mt-scrollbar" data-tone="primary">
    <div
      ref="wrap"
      v-css-vars="{
        '--mt-scrollbar-height': toLength(height),
        '--mt-scrollbar-max-height': toLength(maxHeight),
      }"
      class="mt-scrollbar__wrap"
      v-bind="rootAttrs({ class: wrapClass, style: wrapStyle })"
      :data-bar="native ? undefined : always ? 'strong' : 'faint'"
      :tabindex="tabindex ?? (overflows ? 0 : undefined)"
      :role="ariaLabel || ariaLabelledby ? 'region' : undefined"
      :aria-label="ariaLabel"
      :aria-labelledby="ariaLabelledby"
      @scroll.passive="onScroll"
    >
      <component
        :is="tag"
        ref="view"
        class="mt-scrollbar__view mt-spaced"
        v-bind="rootAttrs({ class: viewClass, style: viewStyle })"
      >
        <slot />
      </component>
    </div>
  </div>
</template>
