<script setup lang="ts">
import { NodeList, NodeRetry, type Branch } from '@mortise/tree-model/internal'
import { CheckGlyph, ChevronDownGlyph, SpinnerGlyph } from '@mortise/utils/internal'
import { onMounted, onScopeDispose, shallowRef, watch } from 'vue'
import type { CascaderState } from './use-cascader'
import type { Columns } from './use-columns'

const props = defineProps<{
  cascader: CascaderState
  columns: Columns
  rows: readonly Branch[]
  rowId: string
  /** It lists the matches of a search, and no level. */
  isSearch?: boolean
}>()

defineSlots<{ default(props: { node: Branch }): unknown }>()

const VIRTUAL_ABOVE = 100
/** Milliseconds, so that the mouse may cross other rows on its way to the next column. */
const HOVER_DELAY = 120

const { picker } = props.cascader
const { active, parents, open, press } = props.columns
const list = shallowRef<InstanceType<typeof NodeList>>()
let timer: ReturnType<typeof setTimeout> | undefined

const stopHover = (): void => clearTimeout(timer)
onScopeDispose(stopHover)

function onHover(node: Branch, { pointerType }: PointerEvent): void {
  if (props.cascader.props.props?.expandTrigger !== 'hover' || pointerType === 'touch') return
  if (!props.isSearch && node.status !== 'failed') timer = setTimeout(open, HOVER_DELAY, node)
}

/** The row that leads to the active node. */
const onPath = (): Branch | undefined =>
  props.isSearch ? active.value : active.value?.path[props.rows[0]?.level - 1]
onMounted(() => watch(onPath, () => list.value?.reveal(), { immediate: true }))

function rowAttrs(node: Branch, index: number): object {
  const isMultiple = picker.isMultiple()
  return {
    role: props.isSearch ? 'option' : 'treeitem',
    'aria-level': props.isSearch ? undefined : node.level,
    'aria-posinset': index + 1,
    'aria-setsize': props.rows.length,
    'aria-expanded': props.isSearch || node.isLeaf ? undefined : parents.value.includes(node),
    'aria-checked': isMultiple ? (node.indeterminate ? 'mixed' : node.checked) : undefined,
    'aria-selected': isMultiple ? undefined : picker.isChosen(node),
    'aria-disabled': node.disabled || undefined,
    'aria-busy': node.loading || undefined,
    'data-selected': picker.isChosen(node) || undefined,
    onClick: () => press(node, 'label'),
    onPointerenter: (event: PointerEvent) => onHover(node, event),
    onPointerleave: stopHover,
  }
}
</script>

<template>
  <NodeList
    ref="list"
    v-slot="{ node }"
    class="mt-cascader__column"
    :role="isSearch ? 'listbox' : 'tree'"
    tabindex="-1"
    :aria-multiselectable="picker.isMultiple() || undefined"
    :rows
    :row-id
    :active="onPath()"
    :is-virtual="rows.length > VIRTUAL_ABOVE"
    :row-attrs
  >
    <span v-if="picker.isMultiple()" class="mt-nodes__tick" @click.stop="press(node, 'box')" />
    <span class="mt-nodes__content"><slot :node /></span>
    <CheckGlyph v-if="!picker.isMultiple() && picker.isChosen(node)" />
    <SpinnerGlyph v-if="node.loading" />
    <NodeRetry v-else-if="node.status === 'failed'" />
    <ChevronDownGlyph v-else-if="!isSearch && !node.isLeaf" class="mt-cascader__arrow" />
  </NodeList>
</template>
