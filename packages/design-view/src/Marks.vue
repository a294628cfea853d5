<script setup lang="ts">
import { computed } from 'vue'
import { overlaps } from './pictures'
import type { Camera } from './use-camera'
import type { MarkState } from './use-marks'

const { marks, camera } = defineProps<{ marks: MarkState; camera: Camera }>()

/** A name is left out where it would be wider than this many times its component. */
const MOST_OVERHANG = 2.5
const LETTER = 6.2
const LABEL = 15

const shown = computed(() =>
  marks.onPage.value
    .filter(({ layer }) => overlaps(layer.box, camera.view.value))
    .map((mark) => ({ mark, ...camera.toScreen(mark.layer.box) })),
)

/** One path for all, which stays quick with thousands. */
const outlines = (kind: 'outer' | 'nested' | 'suggested'): string =>
  shown.value
    .filter(
      ({ mark }) =>
        kind === (mark.suggestion ? 'suggested' : mark.finding!.isNested ? 'nested' : 'outer'),
    )
    .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`)
    .join('')

const labels = computed(() => {
  const placed: {
    x: number
    y: number
    width: number
    height: number
    mark: (typeof shown.value)[0]['mark']
  }[] = []
  for (const { mark, x, y, width } of shown.value) {
    const label = { x, y: y - LABEL, width: mark.name.length * LETTER + 8, height: LABEL - 1, mark }
    if (mark.finding?.isNested || label.width > width * MOST_OVERHANG) continue
    if (!placed.some((other) => overlaps(other, label))) placed.push(label)
  }
  return placed
})
</script>

<template>
  <path
    v-for="kind in ['nested', 'outer', 'suggested'] as const"
    :key="kind"
    class="view-marks"
    :data-kind="kind"
    :d="outlines(kind)"
  />
  <g
    v-for="{ x, y, width, mark } in labels"
    :key="mark.layer.id"
    class="view-marks__label"
    :data-kind="mark.suggestion && 'suggested'"
    :transform="`translate(${x} ${y})`"
  >
    <rect :width :height="LABEL" rx="2" />
    <text x="4" y="11" :textLength="width - 8" lengthAdjust="spacingAndGlyphs">{{
      mark.name
    }}</text>
  </g>
</template>
