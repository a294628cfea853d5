import type {
  PickerProps,
  TreeFields,
  TreeKey,
  TreeLoad,
  TreeNode,
} from '@mortise/tree-model/internal'

export interface TreeSelectProps<T = object> extends PickerProps {
  /** The top nodes, each with its `value`, `label` and `children`. */
  data?: readonly T[]
  /** The app's own names for `value`, `label`, `children`, `disabled` and `isLeaf`. */
  props?: TreeFields<T> & { value?: string }
  /** The field that the model gets, where `props` names none. */
  nodeKey?: string
  /** The same as `nodeKey`. */
  valueKey?: string
  /** The model is a list. */
  multiple?: boolean
  /** Gives each node a tick box. With `multiple`, a parent's box stands for its leaves. */
  showCheckbox?: boolean
  /** A parent is a value of its own. Otherwise only leaves are. */
  checkStrictly?: boolean
  /** With linked boxes, a click on a parent's label ticks it, and does not open it. */
  checkOnClickNode?: boolean
  /** Nodes are open until they are closed. */
  defaultExpandAll?: boolean
  /** Opens these nodes and those above them. */
  defaultExpandedKeys?: readonly TreeKey[]
  /** With `filterable`, says whether a node matches. By default, its label is searched. */
  filterNodeMethod?: (query: string, data: T, node: TreeNode<T>) => unknown
  /** Children come from `load`, when their parent opens. */
  lazy?: boolean
  /** With `lazy`, gives a node's children to `resolve`, or as a promise. */
  load?: TreeLoad<T>
  /** Nodes that only give labels to values which are not loaded yet. */
  cacheData?: readonly T[]
  /** Shows when there are no nodes. */
  emptyText?: string
}
