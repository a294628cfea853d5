<script setup lang="ts">
import type { Layer } from '@mortise/design/internal'
import { MtInput } from '@mortise/input'
import { MtSelect } from '@mortise/select'
import { MtTree, type TreeInstance } from '@mortise/tree'
import { computed, nextTick, shallowRef, watch } from 'vue'
import type { Viewer } from './use-viewer'

const props = defineProps<{ viewer: Viewer; noteOn?: (id: string) => string | undefined }>()

interface Entry {
  id: string
  label: string
  /** Its name and its text, to search in. */
  words: string
  children: Entry[]
}

const { design, page, layer, choose, showPage } = props.viewer
const tree = shallowRef<TreeInstance>()
const root = shallowRef<HTMLElement>()
const query = shallowRef('')
const pages = design.pages.map(({ id, name }) => ({ value: id, label: name }))

/** Front first, as design tools list them. A file may repeat an id, which a tree would refuse. */
function entriesOf(layers: Layer[], seen: Set<string>): Entry[] {
  return layers
    .filter(({ id }) => !seen.has(id) && seen.add(id))
    .reverse()
    .map(({ id, name, kind, text, children }) => ({
      id,
      label: name || kind,
      words: `${name} ${text?.content ?? ''}`.toLowerCase(),
      children: entriesOf(children, seen),
    }))
}
const entries = computed(() => entriesOf(page.value.layers, new Set()))

watch(query, (text) => tree.value!.filter(text))
watch(layer, async (now) => {
  await nextTick()
  tree.value!.setCurrentKey(now?.id ?? null)
  await nextTick()
  // Not `scrollIntoView`, which on a narrow screen would take the page away from the design.
  const list = root.value!.querySelector('.view-layers__tree')!
  const row = now && list.querySelector('[aria-selected=true]')?.getBoundingClientRect()
  const { top, bottom } = list.getBoundingClientRect()
  if (row && (row.top < top || row.bottom > bottom)) list.scrollTop += row.top - (top + bottom) / 2
})
</script>

<template>
  <div ref="root" class="view-layers">
    <MtSelect
      v-if="pages.length > 1"
      :model-value="page.id"
      :options="pages"
      aria-label="Page"
      @change="showPage($event as string)"
    />
    <MtInput v-model="query" clearable placeholder="Find a layer" aria-label="Find a layer" />
    <MtTree
      ref="tree"
      v-slot="{ node }"
      class="view-layers__tree"
      :data="entries"
      node-key="id"
      highlight-current
      :filter-node-method="(text: string, entry: Entry) => entry.words.includes(text.toLowerCase())"
      :expand-on-click-node="false"
      :indent="12"
      empty-text="No layers"
      aria-label="Layers"
      @node-click="(entry: Entry) => choose(entry.id, { reveals: true })"
    >
      <span class="view-layers__name">{{ node.label }}</span>
      <span v-if="noteOn?.(`${node.key}`)" class="view-layers__note" data-tone="success">
        {{ noteOn(`${node.key}`) }}
      </span>
    </MtTree>
  </div>
</template>
