<script setup lang="ts">
import type { ConfigItem } from '@mortise/schema-form'
import { computed, type Component } from 'vue'
import type { Address } from './tree'

// A long list is drawn in parts, so that a change to one item renders one part.
const { items, start = 0 } = defineProps<{
  items: readonly ConfigItem[]
  list: Address
  /** Gets `item`, `list`, `index`, and itself as `self`. */
  row: Component
  start?: number
}>()

const PART = 50

const parts = computed<(readonly ConfigItem[])[]>((previous = []) =>
  Array.from({ length: items.length > PART ? Math.ceil(items.length / PART) : 0 }, (_, at) => {
    const part = items.slice(at * PART, (at + 1) * PART)
    return previous[at]?.length === part.length &&
      part.every((item, index) => item === previous[at][index])
      ? previous[at]
      : part
  }),
)
</script>

<template>
  <template v-if="parts.length">
    <div v-for="(part, at) in parts" :key="at" class="mt-form-designer__part">
      <Rows :items="part" :list="list" :row="row" :start="at * PART" />
    </div>
  </template>
  <template v-else>
    <component
      :is="row"
      v-for="(item, at) in items"
      :key="at"
      :item="item"
      :list="list"
      :index="start + at"
      :self="row"
    />
  </template>
</template>
