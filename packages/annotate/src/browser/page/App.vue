<script setup lang="ts">
import {
  Annotation,
  DesignCanvas,
  LayerList,
  LayerPath,
  Marks,
  useMarks,
  useViewer,
} from '@mortise/design-view/internal'
import { MtSwitch } from '@mortise/switch'
import { shallowRef } from 'vue'
import type { PageData } from '../../page'
import Distances from './Distances.vue'
import Facts from './Facts.vue'
import Summary from './Summary.vue'

const { page } = defineProps<{ page: PageData }>()

const viewer = useViewer(page.design)
const marks = useMarks(viewer, page.annotations)
const { layer, path } = viewer
const showsMarks = shallowRef(true)
</script>

<template>
  <div class="view-page" @keydown.esc="$event.defaultPrevented || viewer.choose(undefined)">
    <header class="view-bar">
      <h1>{{ page.title }}</h1>
      <MtSwitch v-model="showsMarks" active-text="Outline components" size="small" />
    </header>
    <main class="view-panes">
      <LayerList :viewer :note-on="marks.nameOf" />
      <DesignCanvas v-slot="{ camera, under }" :viewer :is-marked="marks.has">
        <Marks v-if="showsMarks" :marks :camera />
        <Distances v-if="layer" :camera :chosen="layer" :under />
      </DesignCanvas>
      <div class="sides">
        <section class="view-side" tabindex="0" aria-label="Details">
          <template v-if="layer">
            <div>
              <h2>{{ layer.name || layer.kind }}</h2>
              <LayerPath :viewer />
            </div>
            <Annotation :marks />
            <Facts :layer :parent="path.at(-2)" :tokens="page.annotations.tokens" />
          </template>
          <p v-else class="view-muted">
            Choose a layer for its code and measures. Point at another for the distance.
          </p>
        </section>
        <section class="view-side" tabindex="0" aria-label="Summary">
          <Summary :viewer :annotations="page.annotations" />
        </section>
      </div>
    </main>
  </div>
</template>
