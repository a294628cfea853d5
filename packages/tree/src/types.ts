import type { TreeFields, TreeKey, TreeLoad, TreeNode } from '@mortise/tree-model/internal'

export interface TreeProps<T = object> {
  /** The top nodes, each with its `label` and `children`. */
  data?: readonly T[]
  /** The field that tells nodes apart. Whatever takes or gives a key needs it. */
  nodeKey?: string
  /** The app's own names for `label`, `children`, `disabled` and `isLeaf`. */
  props?: TreeFields<T>
  /** Nodes are open until they are closed. */
  defaultExpandAll?: boolean
  /** Opens these nodes, now or when they arrive. */
  defaultExpandedKeys?: readonly TreeKey[]
  /** `defaultExpandedKeys` opens the nodes above them too. */
  autoExpandParent?: boolean
  /** A click on a label opens or closes its node. When false, only the arrow does. */
  expandOnClickNode?: boolean
  /** Opening a node closes its siblings. */
  accordion?: boolean
  /** Gives each node a tick box. */
  showCheckbox?: boolean
  /** A tick says nothing of parents and children. */
  checkStrictly?: boolean
  /** Ticks these nodes, and again whenever the list changes. */
  defaultCheckedKeys?: readonly TreeKey[]
  /** A click on any label ticks its box. */
  checkOnClickNode?: boolean
  /** A click on a leaf's label ticks its box. */
  checkOnClickLeaf?: boolean
  /** Shows which node is the current one. */
  highlightCurrent?: boolean
  /** Makes this node the current one. */
  currentNodeKey?: TreeKey | null
  /** Says whether a node matches what `filter()` was given. By default, its label is searched. */
  filterNodeMethod?: (value: never, data: T, node: TreeNode<T>) => unknown
  /** Children come from `load`, when their parent opens. */
  lazy?: boolean
  /** With `lazy`, gives a node's children to `resolve`, or as a promise. */
  load?: TreeLoad<T>
  /** Shows when there are no nodes. */
  emptyText?: string
  /** The indent of each level. A number means pixels. */
  indent?: number | string
  /** The tree scrolls within this height. A number means pixels. */
  height?: number | string
}

/** What is ticked, as the `check` event tells it. */
export interface TreeChecked<T = object> {
  checkedKeys: TreeKey[]
  checkedNodes: T[]
  halfCheckedKeys: TreeKey[]
  halfCheckedNodes: T[]
}

export interface TreeInstance<T = object> {
  /** The node at level 0, whose `childNodes` are the top nodes. */
  readonly root: TreeNode<T>
  /** Every node that is loaded, by key, as for opening or closing them all. */
  readonly store: { readonly nodesMap: Readonly<Record<TreeKey, TreeNode<T>>> }
  /** Shows the nodes that match, and the way to them. */
  filter(value?: unknown): void
  getNode(keyOrData: TreeKey | T): TreeNode<T> | undefined
  getCheckedKeys(leafOnly?: boolean): TreeKey[]
  getCheckedNodes(leafOnly?: boolean, includeHalfChecked?: boolean): T[]
  getHalfCheckedKeys(): TreeKey[]
  getHalfCheckedNodes(): T[]
  /** A parent ticks all below it, unless the list also has some of those. */
  setCheckedKeys(keys: readonly TreeKey[], leafOnly?: boolean): void
  setCheckedNodes(nodes: readonly T[], leafOnly?: boolean): void
  /** With `deep`, also all below it. */
  setChecked(keyOrData: TreeKey | T, checked: boolean, deep?: boolean): void
  getCurrentKey(): TreeKey | null
  getCurrentNode(): T | null
  /** With no key, no node is the current one. */
  setCurrentKey(key?: TreeKey | null, expandParents?: boolean): void
  setCurrentNode(data?: T | null, expandParents?: boolean): void
}
