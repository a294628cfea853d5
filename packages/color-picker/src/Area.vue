<script setup lang="ts">
import { colorPicker as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { shallowRef } from 'vue'
import { percent, type Color } from './color'

type Axis = 's' | 'v'

const props = defineProps<{ color: Color }>()
const emit = defineEmits<{ move: [to: Partial<Color>]; end: [] }>()

const NAMES = { s: 'saturation', v: 'brightness' } as const
/** Each key's axis and percentage points. Home, End and the page keys go by the focused axis. */
const MOVES: Record<string, [by: number, axis?: Axis]> = {
  ArrowLeft: [-1, 's'],
  ArrowRight: [1, 's'],
  ArrowDown: [-1, 'v'],
  ArrowUp: [1, 'v'],
  PageDown: [-10],
  PageUp: [10],
  Home: [-100],
  End: [100],
}

const t = useTexts('colorPicker', english)
const area = shallowRef<HTMLElement>()
/** The two sliders are one tab stop. Focus follows the axis that moves, so that it is announced. */
const current = shallowRef<Axis>('s')
const inputOf = (axis: Axis): HTMLElement =>
  area.value!.querySelectorAll('input')[Number(axis === 'v')]
const within = (share: number): number => Math.max(0, Math.min(1, share || 0))
let pointer: number | undefined

function set(axis: Axis, points: number): void {
  if (within(points / 100) !== props.color[axis]) emit('move', { [axis]: within(points / 100) })
  emit('end')
}

function onKeydown(event: KeyboardEvent): void {
  if (!(event.key in MOVES) || event.altKey || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  const [by, axis = current.value] = MOVES[event.key]
  inputOf(axis).focus()
  set(axis, Math.round(props.color[axis] * 100) + by * (event.shiftKey ? 10 : 1))
}

function onPointermove({ pointerId, clientX, clientY }: PointerEvent): void {
  if (pointer === undefined || pointerId !== pointer) return
  const { left, bottom, width, height } = area.value!.getBoundingClientRect()
  emit('move', { s: within((clientX - left) / width), v: within((bottom - clientY) / height) })
}

function onPointerdown(event: PointerEvent): void {
  if (event.button || inputOf('s').matches(':disabled')) return
  pointer = event.pointerId
  area.value!.setPointerCapture?.(pointer)
  inputOf(current.value).focus({ preventScroll: true })
  onPointermove(event)
}

function onPointerEnd(): void {
  pointer = undefined
  emit('end')
}
</script>

<template>
  <div
    ref="area"
    class="mt-color-picker__area"
    @pointerdown="onPointerdown"
    @pointermove="onPointermove"
    @pointerup="onPointerEnd"
    @pointercancel="onPointerEnd"
    @mousedown.prevent
  >
    <span
      class="mt-color-picker__spot"
      :style="{ left: `${color.s * 100}%`, top: `${100 - color.v * 100}%` }"
    >
      <input
        v-for="(name, axis) in NAMES"
        :key="axis"
        type="range"
        :value="Math.round(color[axis] * 100)"
        :tabindex="axis === current ? undefined : -1"
        :aria-label="t(name)"
        :aria-valuetext="percent(color[axis])"
        :aria-orientation="axis === 'v' ? 'vertical' : undefined"
        @focus="current = axis"
        @keydown="onKeydown"
        @input="set(axis, Number(($event.target as HTMLInputElement).value))"
      />
    </span>
  </div>
</template>
