<script setup lang="ts">
import { tree as english } from '@mortise/locale/texts'
import type { Branch } from '@mortise/tree-model/internal'
import { useTexts } from '@mortise/utils'
import { ChevronDownGlyph, ErrorGlyph, SpinnerGlyph } from '@mortise/utils/internal'
import { computed, inject } from 'vue'
import type { TableRow } from './column-types'
import { tableKey } from './context'

const props = defineProps<{ row: unknown; rowKey: unknown; rowIndex: number; node?: Branch }>()

const { opening, entries, t } = inject(tableKey)!
const tOfTrees = useTexts('tree', english)
// A node tells of no change in its children. The entries do.
const isLeaf = computed(() => entries.top.value && props.node?.isLeaf)
const hasFailed = (): boolean => props.node?.status === 'failed'
</script>

<template>
  <span v-if="isLeaf" class="mt-table__toggle" />
  <button
    v-else
    class="mt-table__toggle"
    type="button"
    :aria-label="t(node ? 'children' : 'details', { number: rowIndex + 1, level: node?.level })"
    :aria-expanded="opening.isOpen(rowKey)"
    :aria-busy="node?.loading || undefined"
    :title="hasFailed() ? tOfTrees('failed') : undefined"
    :data-tone="hasFailed() ? 'danger' : undefined"
    @click="opening.toggle(row as TableRow)"
  >
    <SpinnerGlyph v-if="node?.loading" />
    <ErrorGlyph v-else-if="hasFailed()" />
    <ChevronDownGlyph v-else class="mt-table__chevron" />
  </button>
</template>
