<script setup lang="ts">
import { ChevronDownGlyph, SpinnerGlyph } from '@mortise/utils/internal'
import { shallowRef } from 'vue'
import type { TreeModel } from './model'
import type { Branch } from './node'
import NodeList from './NodeList.vue'
import NodeRetry from './NodeRetry.vue'

const props = defineProps<{
  tree: TreeModel
  rowId: string
  active?: Branch
  hasTicks: boolean
  isSelected: (node: Branch) => boolean
}>()

const emit = defineEmits<{
  press: [node: Branch, event: MouseEvent]
  menu: [node: Branch, event: MouseEvent]
  toggle: [node: Branch]
  tick: [node: Branch]
}>()

defineSlots<{ default(props: { node: Branch }): unknown }>()

/** By all nodes and not by rows, so that opening one does not change the kind of list. */
const VIRTUAL_ABOVE = 500

const list = shallowRef<InstanceType<typeof NodeList>>()

function rowAttrs(node: Branch): object {
  const { hasTicks } = props
  const isSelected = props.isSelected(node)
  return {
    role: 'treeitem',
    'aria-level': node.level,
    'aria-posinset': node.place,
    'aria-setsize': node.parent!.shownChildren,
    'aria-expanded': node.isLeaf ? undefined : node.expanded,
    'aria-checked': hasTicks ? (node.indeterminate ? 'mixed' : node.checked) : undefined,
    'aria-selected': hasTicks ? undefined : isSelected,
    'aria-disabled': node.disabled || undefined,
    'aria-busy': node.loading || undefined,
    'data-selected': isSelected || undefined,
    onClick: (event: MouseEvent) => emit('press', node, event),
    onContextmenu: (event: MouseEvent) => emit('menu', node, event),
  }
}

function onArrow(node: Branch, event: MouseEvent): void {
  if (node.isLeaf) return
  event.stopPropagation()
  emit('toggle', node)
}

defineExpose({ reveal: () => list.value?.reveal() })
</script>

<template>
  <NodeList
    ref="list"
    v-slot="{ node }"
    role="tree"
    :rows="tree.rows()"
    :row-id
    :active
    :is-virtual="tree.nodes().length > VIRTUAL_ABOVE"
    :row-attrs
  >
    <span v-for="step in node.level - 1" :key="step" class="mt-nodes__indent" />
    <span class="mt-nodes__arrow" @click="onArrow(node, $event)">
      <SpinnerGlyph v-if="node.loading" />
      <ChevronDownGlyph v-else-if="!node.isLeaf" />
    </span>
    <span v-if="hasTicks" class="mt-nodes__tick" @click.stop="emit('tick', node)" />
    <slot :node />
    <NodeRetry v-if="node.status === 'failed'" @click="onArrow(node, $event)" />
  </NodeList>
</template>
