import type { PickerProps, TreeField, TreeLoad, TreeNode } from '@mortise/tree-model/internal'

export type CascaderNode<T = object> = TreeNode<T>

/** How the options are read and chosen. */
export interface CascaderConfig<T = object> {
  /** The field that the model gets. */
  value?: string
  /** The field that shows. */
  label?: string
  /** The field that holds the next level. */
  children?: string
  /** The field that disables an option and all below it. */
  disabled?: TreeField<T, boolean>
  /** With `lazy`, the field that says that there is nothing to load. */
  leaf?: TreeField<T, boolean>
  /** The model is a list of choices. */
  multiple?: boolean
  /** Any level can be chosen. Otherwise only leaves can. */
  checkStrictly?: boolean
  /** A choice is the list of values from the top down. When false, it is the last one alone. */
  emitPath?: boolean
  /** What opens the next level: `click` or `hover`. */
  expandTrigger?: 'click' | 'hover' | (string & {})
  /** Each level comes from `lazyLoad`. */
  lazy?: boolean
  /** Gives a node's children to `resolve`, or as a promise. */
  lazyLoad?: TreeLoad<T>
}

export interface CascaderProps<T = object> extends PickerProps {
  /** The first level, each with its `value`, `label` and `children`. */
  options?: readonly T[]
  /** The app's own field names, and `multiple`, `checkStrictly`, `emitPath`, `expandTrigger`, `lazy` and `lazyLoad`. */
  props?: CascaderConfig<T>
  /** The box shows the whole path. When false, only its last label. */
  showAllLevels?: boolean
  /** Stands between the labels of a path. */
  separator?: string
  /** With `filterable`, says whether a node matches. By default, the labels of its path are searched. */
  filterMethod?: (node: CascaderNode<T>, query: string) => unknown
}

export interface CascaderInstance<T = object> {
  focus(): void
  blur(): void
  /** The chosen nodes, with the parents whose boxes are ticked by them unless `leafOnly`. */
  getCheckedNodes(leafOnly?: boolean): CascaderNode<T>[]
  /** Opens or closes the panel. */
  togglePopperVisible(open?: boolean): void
}
