<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton } from '@mortise/button'
import {
  Annotation,
  DesignCanvas,
  grown,
  LayerList,
  LayerPath,
  Marks,
  overlaps,
  pictureOf,
  useMarks,
  useViewer,
} from '@mortise/design-view/internal'
import { lookOfLayer, lookOfRegion } from '@mortise/design/internal'
import { MtTag } from '@mortise/tag'
import { computed, shallowRef, watch, watchEffect } from 'vue'
import type { Entry, Match } from '../../types'
import { ask, useAnswer } from './api'
import Card from './Card.vue'
import type { Opened } from './use-design-file'

const { opened } = defineProps<{ opened: Opened }>()
const emit = defineEmits<{ show: [entry: Entry] }>()

const viewer = useViewer(opened.design)
const { design, page, layer, region } = viewer
const marks = useMarks(viewer, opened.annotations)
const showsAll = shallowRef(false)
const look = computed(() =>
  layer.value ? lookOfLayer(layer.value) : region.value && lookOfRegion(page.value, region.value),
)

const picture = shallowRef<string>()
watchEffect((onCleanup) => {
  const box = layer.value ? grown(layer.value.box, 2) : region.value
  if (!box) return
  const layers = layer.value
    ? [layer.value]
    : page.value.layers.filter((each) => overlaps(each.box, box))
  const url = (picture.value = pictureOf(design, layers, box))
  onCleanup(() => URL.revokeObjectURL(url))
})

const {
  value: matches,
  error,
  isLoading,
} = useAnswer((signal) => {
  showsAll.value = false
  if (!look.value?.leaves.length) return undefined
  return ask<Match[]>('match', {
    method: 'POST',
    body: JSON.stringify({ look: look.value }),
    signal,
  })
})
const side = shallowRef<HTMLElement>()
// On a narrow screen the matches lie below the design.
watch(
  matches,
  (found) => found && side.value?.querySelector('.verdict')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
const close = computed(() => matches.value?.filter(({ isClose }) => isClose) ?? [])

const verdict = computed(() => {
  if (!look.value) return 'Click a layer, or drag over a region'
  if (isLoading.value) return 'Comparing…'
  if (!look.value.leaves.length) return 'Nothing shows here'
  if (matches.value?.length === 0) return 'Nothing is close: no component has been harvested yet'
  return close.value.length ? `Closest components: ${close.value.length}` : 'Nothing is close'
})
</script>

<template>
  <div class="view-panes">
    <LayerList :viewer :note-on="marks.nameOf" />
    <DesignCanvas v-slot="{ camera }" :viewer :is-marked="marks.has" marks-regions
      ><Marks :marks :camera
    /></DesignCanvas>
    <section ref="side" class="view-side" aria-label="Matches">
      <div v-if="look" class="chosen">
        <h2>{{ layer?.name ?? 'Region' }}</h2>
        <LayerPath :viewer />
        <div class="picture"><img :src="picture" alt="The chosen part of the design" /></div>
      </div>
      <Annotation :marks />
      <MtAlert v-if="error" type="error" :title="error" :closable="false" />
      <h2 v-else :class="{ verdict: look }" aria-live="polite">{{ verdict }}</h2>
      <p v-if="!look" class="view-muted">
        Click again to go deeper. Scroll, or drag with Shift, to move; scroll with Ctrl to zoom.
      </p>
      <ol v-if="matches?.length && !isLoading" class="cards matches">
        <li v-for="match in showsAll ? matches : close" :key="match.id">
          <Card :entry="match" :variant="match.variant" @show="emit('show', match)">
            <template #score>
              <MtTag :type="match.isClose ? 'success' : 'info'" size="small"
                >{{ Math.round(match.score * 100) }}%</MtTag
              >
            </template>
            <p class="reason">{{ match.reason }}</p>
          </Card>
        </li>
      </ol>
      <MtButton
        v-if="matches && !isLoading && close.length < matches.length"
        @click="showsAll = !showsAll"
      >
        {{ showsAll ? 'Hide' : 'Show' }} those that are not close
      </MtButton>
    </section>
  </div>
</template>
