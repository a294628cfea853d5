<script setup lang="ts" generic="T extends object">
import { empty as english } from '@mortise/locale/texts'
import {
  createTreeKeys,
  isShortcut,
  ListNote,
  nearestRow,
  TreeRows,
  type Branch,
  type TreeNode,
} from '@mortise/tree-model/internal'
import { useTexts } from '@mortise/utils'
import { controlAttrs, rootAttrs, toLength, useInherited, vCssVars } from '@mortise/utils/internal'
import { computed, shallowRef, useId } from 'vue'
import type { TreeChecked, TreeInstance, TreeProps } from './types'
import { useTree } from './use-tree'

defineOptions({ name: 'MtTree', inheritAttrs: false })

const props = withDefaults(defineProps<TreeProps<T>>(), {
  autoExpandParent: true,
  expandOnClickNode: true,
  checkOnClickLeaf: true,
})

const emit = defineEmits<{
  /** A node was clicked, or pressed by Enter. The third argument keeps Element Plus's order. */
  nodeClick: [data: T, node: TreeNode<T>, unused: undefined, event: Event]
  /** The context menu was asked for on a node. */
  nodeContextmenu: [event: MouseEvent, data: T, node: TreeNode<T>]
  /** A person opened a node. */
  nodeExpand: [data: T, node: TreeNode<T>]
  /** A person closed a node. */
  nodeCollapse: [data: T, node: TreeNode<T>]
  /** A person ticked or unticked a node. */
  check: [data: T, checked: TreeChecked<T>]
  /** For each node whose box changed, for whatever reason. */
  checkChange: [data: T, checked: boolean, indeterminate: boolean]
  /** Another node, or none, is the current one. */
  currentChange: [data: T | null, node: TreeNode<T> | null]
  /** `load` failed. The node says so, and offers to try again. */
  loadError: [error: unknown, node: TreeNode<T>]
}>()

defineSlots<{
  /** Draws a node in place of its label. */
  default?(props: { node: TreeNode<T>; data: T }): unknown
  /** Shows when there are no nodes. */
  empty?(): unknown
}>()

const typed = (node: TreeNode): TreeNode<T> => node as TreeNode<T>
const dataOf = (node: TreeNode): T => node.data as T

const { tree, current, methods } = useTree(props as TreeProps, {
  onCheckChange: (node) =>
    emit('checkChange', dataOf(node), node.tick === true, node.tick === 'mixed'),
  onCurrentChange: (node) =>
    emit('currentChange', node ? dataOf(node) : null, node ? typed(node) : null),
  onLoadError: (error, node) => emit('loadError', error, typed(node)),
})
const t = useTexts('empty', english)
const inherited = useInherited({})
const id = useId()
const list = shallowRef<InstanceType<typeof TreeRows>>()
const pointed = shallowRef<Branch>()
const active = computed(
  (): Branch | undefined =>
    nearestRow(tree.rows(), pointed.value ?? current.get()) ?? tree.rows()[0],
)

function toggle(node: Branch): void {
  const opens = !node.expanded
  if (opens && props.accordion) for (const sibling of node.parent!.childNodes) sibling.collapse()
  node.expanded = opens
  if (opens) emit('nodeExpand', dataOf(node), typed(node))
  else emit('nodeCollapse', dataOf(node), typed(node))
}

function tick(node: Branch): void {
  pointed.value = node
  if (node.disabled || inherited.disabled) return
  tree.checks.toggle(node)
  emit('check', dataOf(node), {
    checkedKeys: methods.getCheckedKeys(),
    checkedNodes: methods.getCheckedNodes() as T[],
    halfCheckedKeys: methods.getHalfCheckedKeys(),
    halfCheckedNodes: methods.getHalfCheckedNodes() as T[],
  })
}

function press(node: Branch, event: Event): void {
  const control = (event.target as Element).closest('button,input,select,textarea,label')
  if ((event.currentTarget as Element).contains(control)) return
  pointed.value = node
  current.set(node.id)
  if (props.expandOnClickNode && !node.isLeaf) toggle(node)
  const ticks = props.checkOnClickNode || (props.checkOnClickLeaf && node.isLeaf)
  if (props.showCheckbox && ticks) tick(node)
  emit('nodeClick', dataOf(node), typed(node), undefined, event)
}

const keys = createTreeKeys(
  {
    rows: tree.rows,
    active: () => active.value,
    activate: (node) => (pointed.value = node),
    press: (node, event) =>
      event.key === ' ' && props.showCheckbox ? tick(node) : press(node, event),
  },
  toggle,
)

function onKeydown(event: KeyboardEvent): void {
  if (event.target !== event.currentTarget || isShortcut(event) || event.altKey) return
  if (!keys(event)) return
  event.preventDefault()
  list.value!.reveal()
}

defineExpose(methods as TreeInstance<T>)
</script>

<template>
  <div
    v-css-vars="{ '--mt-tree-indent': toLength(indent), '--mt-tree-height': toLength(height) }"
    class="mt-tree"
    v-bind="rootAttrs($attrs)"
    :hidden="$attrs.hidden as boolean"
    data-tone="primary"
    :data-size="inherited.size"
    :data-highlight="highlightCurrent || undefined"
  >
    <TreeRows
      ref="list"
      v-slot="{ node }"
      :tabindex="active && 0"
      :aria-multiselectable="showCheckbox || undefined"
      :aria-activedescendant="active && `${id}-${active.serial}`"
      v-bind="controlAttrs($attrs, {})"
      :tree
      :row-id="id"
      :active
      :has-ticks="showCheckbox"
      :is-selected="(each) => each === current.get()"
      @keydown="onKeydown"
      @press="press"
      @toggle="(each) => toggle((pointed = each))"
      @tick="tick"
      @menu="(each, event) => emit('nodeContextmenu', event, dataOf(each), typed(each))"
    >
      <span class="mt-nodes__content mt-spaced">
        <slot :node="typed(node)" :data="dataOf(node)">
          <span class="mt-nodes__label">{{ node.label }}</span>
        </slot>
      </span>
    </TreeRows>
    <ListNote v-if="!active" :tree>
      <slot name="empty">{{ emptyText ?? t('description') }}</slot>
    </ListNote>
  </div>
</template>
