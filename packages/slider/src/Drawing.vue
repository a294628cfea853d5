<script setup lang="ts">
// Placed by SVG attributes, which need no `style`, so server HTML shows the value too.
import { computed } from 'vue'
import type { Scale } from './scale'
import type { SliderProps } from './types'

const props = defineProps<{
  settings: SliderProps
  scale: Scale
  values: number[]
  ringed?: number
}>()
const emit = defineEmits<{ hover: [thumb: number | undefined] }>()

function pointAt(value: number): { cx: string; cy: string } {
  const share = props.scale.shareOf(value)
  const { vertical } = props.settings
  const along = `${+((vertical ? 1 - share : share) * 100).toFixed(3)}%`
  return vertical ? { cx: '50%', cy: along } : { cx: along, cy: '50%' }
}

function lineBetween(start: number, end: number): object {
  const [from, to] = [pointAt(start), pointAt(end)]
  return { x1: from.cx, y1: from.cy, x2: to.cx, y2: to.cy }
}

const stops = computed(() => {
  const { min, max, stops } = props.scale
  const { marks, showStops } = props.settings
  return [...(showStops ? stops() : []), ...Object.keys(marks ?? {}).map(Number)].filter(
    (value) => value > min && value < max,
  )
})
</script>

<template>
  <svg class="mt-slider__drawing" aria-hidden="true">
    <line class="mt-slider__rail" v-bind="lineBetween(scale.min, scale.max)" />
    <line
      class="mt-slider__bar"
      v-bind="lineBetween(settings.range ? values[0] : scale.min, values.at(-1)!)"
    />
    <circle
      v-for="(value, at) in stops"
      :key="at"
      class="mt-slider__stop"
      r="2"
      v-bind="pointAt(value)"
    />
    <g
      v-for="(value, thumb) in values"
      :key="thumb"
      class="mt-slider__thumb"
      :data-focused="ringed === thumb || undefined"
      @pointerenter="$event.pointerType === 'touch' || emit('hover', thumb)"
      @pointerleave="emit('hover', undefined)"
    >
      <circle class="mt-slider__ring" r="12" v-bind="pointAt(value)" />
      <circle class="mt-slider__knob" r="0.57em" v-bind="pointAt(value)" />
    </g>
  </svg>
</template>
