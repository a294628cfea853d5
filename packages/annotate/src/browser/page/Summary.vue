<script setup lang="ts">
import type { Annotations } from '@mortise/design-library'
import { titleOf, type Viewer } from '@mortise/design-view/internal'

const { viewer, annotations } = defineProps<{ viewer: Viewer; annotations: Annotations }>()

/** The commonest first. */
function grouped(pairs: [name: string, id: string][]): [string, string[]][] {
  const groups = new Map<string, string[]>()
  for (const [name, id] of pairs) if (!groups.get(name)?.push(id)) groups.set(name, [id])
  return [...groups].sort(([, a], [, b]) => b.length - a.length)
}

const { components, findings, unmatched } = annotations
const lists = {
  'Components used': grouped(
    findings.map(({ layer, component }) => [titleOf(components[component]), layer]),
  ),
  'Parts that match none': grouped(
    unmatched.map(({ layer: id, suggestion }) => {
      const { symbol, name, kind } = viewer.find(id)!.layer
      return [
        (symbol?.name || name || kind) + (suggestion ? ` (suggested: ${suggestion.name})` : ''),
        id,
      ]
    }),
  ),
  'Not drawn as in the file': viewer.design.warnings.map((warning): [string, string[]] => [
    warning,
    [],
  ]),
}

const showNext = (ids: string[]): void =>
  viewer.choose(ids[(ids.indexOf(viewer.layer.value?.id ?? '') + 1) % ids.length], {
    reveals: true,
  })
</script>

<template>
  <div class="summary" data-tone="primary">
    <h2>Summary</h2>
    <p class="view-muted">Each line leads to its next use.</p>
    <template v-for="(list, title, at) in lists" :key="title">
      <details v-if="list.length || at < 2" :open="at < 2">
        <summary>
          {{ title }}: {{ list.length
          }}<template v-if="at < 2"
            >, in {{ list.flatMap(([, ids]) => ids).length }} places</template
          >
        </summary>
        <ul>
          <li v-for="[name, ids] in list" :key="name">
            <button v-if="ids.length" type="button" @click="showNext(ids)">
              {{ name }} <span class="view-muted">× {{ ids.length }}</span>
            </button>
            <span v-else class="view-muted">{{ name }}</span>
          </li>
        </ul>
      </details>
    </template>
  </div>
</template>
