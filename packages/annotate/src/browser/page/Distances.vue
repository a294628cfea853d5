<script setup lang="ts">
import type { Camera } from '@mortise/design-view/internal'
import type { Layer } from '@mortise/design/internal'
import { computed } from 'vue'
import { linesBetween, shown } from './gaps'

const props = defineProps<{ camera: Camera; chosen: Layer; under: Layer[] }>()

const other = computed(() => (props.under.at(-1) === props.chosen ? undefined : props.under.at(-1)))
const lines = computed(() =>
  (other.value ? linesBetween(props.chosen.box, other.value.box) : []).map((line) => ({
    ...props.camera.toScreen(line),
    length: shown(line.width + line.height),
  })),
)
</script>

<template>
  <g v-if="other" class="distances">
    <rect v-bind="camera.toScreen(other.box)" />
    <template v-for="({ x, y, width, height, length }, at) in lines" :key="at">
      <path :d="`M${x} ${y}l${width} ${height}`" />
      <text :x="x + width / 2 + (width ? 0 : 14)" :y="y + height / 2 + (width ? -5 : 4)">{{
        length
      }}</text>
    </template>
  </g>
</template>
