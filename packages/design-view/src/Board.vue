<script setup lang="ts">
import { boxAround, walkLayers, type Design, type Layer } from '@mortise/design/internal'
import { onScopeDispose } from 'vue'
import { grown, pictureOf } from './pictures'

const { design, layer } = defineProps<{ design: Design; layer: Layer }>()

/** For shadows, and for borders on the outside. */
const BLEED = 40

const shown: Layer[] = []
walkLayers([layer], (each) => shown.push(each) && !each.clips)
const region = grown(boxAround(shown), BLEED)
const src = pictureOf(design, [layer], region)
onScopeDispose(() => URL.revokeObjectURL(src))
</script>

<template>
  <img
    :src
    alt=""
    draggable="false"
    decoding="async"
    :style="{ left: `${region.x}px`, top: `${region.y}px`, width: `${region.width}px` }"
  />
</template>
