<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { boxAround, type Layer } from '@mortise/design/internal'
import { computed, shallowRef, watch } from 'vue'
import Board from './Board.vue'
import { layersAt, pick } from './hit'
import { grown, overlaps } from './pictures'
import { useCamera } from './use-camera'
import { useGestures } from './use-gestures'
import type { Viewer } from './use-viewer'

const props = defineProps<{
  viewer: Viewer
  marksRegions?: boolean
  /** A click prefers a layer for which this holds. */
  isMarked?: (layer: Layer) => boolean
}>()

defineSlots<{
  /** SVG over the design, in pixels of the screen. */
  default?(scope: { camera: typeof camera; under: Layer[] }): unknown
}>()

const { design, page, layer, region, target, choose } = props.viewer
const stage = shallowRef<HTMLElement>()
const under = shallowRef<Layer[]>([])
const fit = (): void => camera.fit(boxAround(page.value.layers))
const camera = useCamera(stage, fit)
const { state, view, toScreen } = camera
const picked = (path: Layer[]): Layer | undefined =>
  pick(path, layer.value, (each) => !!props.isMarked?.(each))

const { on, dragged } = useGestures(camera, {
  marksRegions: () => props.marksRegions,
  onPoint: (at) => (under.value = at ? layersAt(page.value.layers, ...at) : []),
  onClick: (at) => choose(picked(layersAt(page.value.layers, ...at))?.id),
  onRegion(box) {
    choose(undefined)
    region.value = box
  },
  onFit: fit,
})

watch([page, target], ([, now], [, before]) =>
  now && now !== before ? camera.fit(grown(now.box, 24)) : fit(),
)

// A board stays once it has been near the view, so that it is drawn once.
const seen = new WeakSet<Layer>()
const boards = computed((before?: Layer[]) => {
  const near = grown(view.value, view.value.width / 2)
  const now = page.value.layers.filter(
    (each) => seen.has(each) || (view.value.width && overlaps(each.box, near) && seen.add(each)),
  )
  return before?.length === now.length && before[0] === now[0] ? before : now
})

const titles = computed(() =>
  page.value.layers
    .filter(
      ({ kind, box }) =>
        ['frame', 'master'].includes(kind) &&
        box.width * state.zoom > 50 &&
        overlaps(box, view.value),
    )
    .map(({ id, name, box }) => ({ id, ...toScreen(box), name })),
)
const hovered = computed(() => picked(under.value))
const chosen = computed(() => dragged.value ?? region.value ?? layer.value?.box)
</script>

<template>
  <div class="view-canvas" data-tone="primary">
    <div
      ref="stage"
      class="view-canvas__stage"
      role="application"
      tabindex="0"
      aria-label="The design. Arrow keys pan, plus and minus zoom, and 0 fits. Choose layers in the layer list"
      :data-marks-regions="marksRegions || undefined"
      v-on="on"
    >
      <div
        class="view-canvas__world"
        :data-moving="state.isMoving || undefined"
        :style="{ transform: `translate(${state.x}px, ${state.y}px) scale(${state.zoom})` }"
      >
        <Board v-for="each in boards" :key="each.id" :design :layer="each" />
      </div>
      <svg class="view-canvas__overlay" aria-hidden="true">
        <svg
          v-for="{ id, x, y, width, name } in titles"
          :key="id"
          :x
          :y="y - 18"
          :width
          height="18"
        >
          <text class="view-canvas__title" y="12">{{ name }}</text>
        </svg>
        <slot :camera :under />
        <rect
          v-if="hovered && !dragged"
          class="view-canvas__hovered"
          v-bind="toScreen(hovered.box)"
        />
        <rect v-if="chosen" class="view-canvas__chosen" v-bind="toScreen(chosen)" />
      </svg>
    </div>
    <p v-if="!page.layers.length" class="view-canvas__empty">This page is empty</p>
    <div class="view-canvas__zoom" role="group" aria-label="Zoom">
      <MtButton size="small" text aria-label="Zoom out" @click="camera.zoomBy(0.8)">−</MtButton>
      <span>{{ Math.round(state.zoom * 100) }}%</span>
      <MtButton size="small" text aria-label="Zoom in" @click="camera.zoomBy(1.25)">+</MtButton>
      <MtButton size="small" text @click="fit">Fit</MtButton>
    </div>
  </div>
</template>
