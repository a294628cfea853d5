<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtDrawer } from '@mortise/drawer'
import type { HarvestedComponent } from '@mortise/harvest'
import { MtSelect } from '@mortise/select'
import { computed, shallowRef } from 'vue'
import type { Entry } from '../../types'
import { ask, screenshotOf, useAnswer } from './api'

const { entry } = defineProps<{ entry?: Entry }>()
const emit = defineEmits<{ close: [] }>()

const path = shallowRef<string>()
const {
  value: component,
  error,
  isLoading,
} = useAnswer((signal) => {
  path.value = entry?.path
  return entry && ask<HarvestedComponent>(`components/${entry.id}`, { signal })
})
const source = computed(() => component.value?.source)

const code = computed(() => {
  const file = source.value?.files.find((each) => each.path === path.value)
  const bytes = Uint8Array.from(atob(file?.content ?? ''), (letter) => letter.charCodeAt(0))
  return bytes.includes(0) ? 'This file is no text' : new TextDecoder().decode(bytes)
})

/** A name may hold anything, and the line is pasted into a shell. */
const quoted = (word: string): string =>
  /^[\w@./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
</script>

<template>
  <MtDrawer
    :model-value="!!entry"
    :title="entry?.name"
    size="46rem"
    @update:model-value="emit('close')"
  >
    <MtAlert v-if="error" type="error" :title="error" :closable="false" />
    <div v-else-if="entry && component && !isLoading" class="details">
      <p class="view-muted">
        {{ entry.project }} · {{ entry.path ?? 'from an installed library' }}
      </p>
      <div class="cards">
        <figure v-for="({ route }, at) in component.variants" :key="at">
          <div class="picture">
            <img :src="screenshotOf(entry.id, at)" :alt="`${entry.name}, variant ${at + 1}`" />
          </div>
          <figcaption class="view-muted">{{ route }}</figcaption>
        </figure>
      </div>
      <template v-if="source">
        <h3>Use it</h3>
        <pre>
npx mortise-catalog add {{ quoted(entry.name) }} --project {{ quoted(entry.project) }}</pre>
        <template v-if="source.needs.length">
          <h3>It needs from its app</h3>
          <ul>
            <li v-for="need in source.needs" :key="need">{{ need }}</li>
          </ul>
        </template>
        <h3>Source</h3>
        <MtSelect
          v-model="path"
          :options="source.files.map((file) => file.path)"
          aria-label="File"
        />
        <pre>{{ code }}</pre>
      </template>
    </div>
  </MtDrawer>
</template>
