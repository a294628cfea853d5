<script setup lang="ts">
import { colorPicker as english, input as inputTexts } from '@mortise/locale/texts'
import { useAnchored } from '@mortise/popup/internal'
import { useTexts } from '@mortise/utils'
import { dropRepeats, takeEscape, vCssVars } from '@mortise/utils/internal'
import { computed, nextTick, onMounted, onUnmounted, shallowRef, watch } from 'vue'
import Area from './Area.vue'
import { formatColor, parseColor, percent, toCss, type Color } from './color'
import type { ColorPickerProps } from './types'

const props = defineProps<{ settings: ColorPickerProps; value: string | null; anchor: Element }>()
const emit = defineEmits<{ pick: [value: string | null]; end: []; close: []; leave: [] }>()

const t = useTexts('colorPicker', english)
const tInput = useTexts('input', inputTexts)
const panel = shallowRef<HTMLElement>()
useAnchored(panel, { anchor: () => props.anchor })

const write = (color: Color): string => formatColor(color, props.settings)
const chosen = computed(() => parseColor(props.value ?? ''))

/** Kept apart from the value, which has no hue while it is grey and no saturation while black. */
const color = shallowRef<Color>({ h: 0, s: 1, v: 1, a: 1 })
function follow(): void {
  const now = chosen.value
  if (now && props.value !== write(color.value))
    color.value = { ...now, h: now.s ? now.h : color.value.h }
}
watch(chosen, follow, { immediate: true })

function move(to: Partial<Color>): void {
  color.value = { ...color.value, ...to }
  emit('pick', write(color.value))
}

function end(): void {
  emit('end')
  // The parent may have refused the colour.
  void nextTick(follow)
}

const swatches = computed(() =>
  (props.settings.predefine ?? []).flatMap((name) => {
    const swatch = parseColor(name)
    return swatch ? { name, swatch: props.settings.showAlpha ? swatch : { ...swatch, a: 1 } } : []
  }),
)

const numberIn = (event: Event): number => Number((event.target as HTMLInputElement).value)

/** On a slider, Enter would submit the form. */
function onEnter(event: KeyboardEvent): void {
  if ((event.target as Element).localName === 'button') return
  event.preventDefault()
  dropRepeats()
  emit('close')
}

// A tap beside it moves no focus on iOS.
function onPress(event: Event): void {
  const path = event.composedPath()
  if (!path.includes(panel.value!) && !path.includes(props.anchor)) emit('leave')
}

let release: (() => void) | undefined
onMounted(() => {
  release = takeEscape({ element: panel.value!, onEscape: () => emit('close') })
  document.addEventListener('pointerdown', onPress, true)
  panel.value!.querySelector('input')!.focus({ preventScroll: true })
})
onUnmounted(() => {
  release?.()
  document.removeEventListener('pointerdown', onPress, true)
})
</script>

<template>
  <div
    ref="panel"
    v-css-vars="{
      '--mt-color-picker-hue': color.h,
      '--mt-color-picker-solid': toCss({ ...color, a: 1 }),
    }"
    class="mt-popup mt-color-picker__panel"
    popover="manual"
    role="dialog"
    tabindex="-1"
    data-tone="primary"
    :aria-label="t('choose')"
    @keydown.enter.stop="onEnter"
    @keyup.enter.stop
    @click.prevent
  >
    <Area :color dir="ltr" @move="move" @end="end" />
    <input
      class="mt-color-picker__hue"
      type="range"
      dir="ltr"
      max="360"
      :value="Math.round(color.h)"
      :aria-label="t('hue')"
      :aria-valuetext="`${Math.round(color.h)}°`"
      @input="move({ h: numberIn($event) })"
      @change="end"
    />
    <input
      v-if="settings.showAlpha"
      class="mt-color-picker__alpha"
      type="range"
      dir="ltr"
      :value="Math.round(color.a * 100)"
      :aria-label="t('alpha')"
      :aria-valuetext="percent(color.a)"
      @input="move({ a: numberIn($event) / 100 })"
      @change="end"
    />
    <div v-if="swatches.length" class="mt-color-picker__swatches">
      <button
        v-for="({ name, swatch }, at) in swatches"
        :key="at"
        type="button"
        class="mt-color-picker__swatch"
        :aria-label="name"
        :aria-pressed="!!chosen && write(chosen) === write(swatch)"
        @click="(move(swatch), end())"
      >
        <svg aria-hidden="true"><rect width="100%" height="100%" :fill="toCss(swatch)" /></svg>
      </button>
    </div>
    <div class="mt-color-picker__footer">
      <span dir="ltr" aria-live="polite">{{ value }}</span>
      <button
        v-if="settings.clearable"
        type="button"
        @click="(emit('pick', null), emit('end'), emit('close'))"
      >
        {{ tInput('clear') }}
      </button>
    </div>
  </div>
</template>
