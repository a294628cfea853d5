<script setup lang="ts">
import { useAnchored } from '@mortise/popup/internal'
import { ListNote, type Branch } from '@mortise/tree-model/internal'
import { shallowRef, watch } from 'vue'
import Column from './Column.vue'
import type { CascaderState } from './use-cascader'
import type { Columns } from './use-columns'

const props = defineProps<{
  cascader: CascaderState
  columns: Columns
  /** A column's id is this, a dash and `at` with its index. */
  listId: string
  anchor: Element
  naming: object
}>()

defineSlots<{
  default(props: { node: Branch }): unknown
  empty(): unknown
}>()

const { parents, matches, active } = props.columns
const popover = shallowRef<HTMLElement>()

useAnchored(popover, { anchor: () => props.anchor })

// A narrow window may not hold all the columns.
watch(
  () => parents.value.at(-1),
  () => popover.value?.lastElementChild?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div
    ref="popover"
    class="mt-cascader__panel mt-popup"
    popover="manual"
    data-tone="primary"
    :data-list="!!matches || !active || undefined"
    @mousedown.prevent
  >
    <Column
      v-if="matches"
      :id="`${listId}-at0`"
      v-slot="{ node }"
      v-bind="naming"
      :cascader
      :columns
      :rows="matches"
      :row-id="listId"
      is-search
    >
      <span class="mt-nodes__label">{{ node.pathLabels.join(cascader.props.separator) }}</span>
    </Column>
    <Column
      v-for="(parent, at) in matches ? [] : parents"
      :id="`${listId}-at${at}`"
      :key="parent.serial"
      v-slot="{ node }"
      v-bind="at ? { 'aria-label': parent.label } : naming"
      :cascader
      :columns
      :rows="parent.childNodes"
      :row-id="listId"
      :data-current="parent === active?.parent || undefined"
    >
      <slot :node />
    </Column>
    <ListNote v-if="!active" :tree="cascader.picker.tree"><slot name="empty" /></ListNote>
  </div>
</template>
