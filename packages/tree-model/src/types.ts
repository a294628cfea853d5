import type { Size } from '@mortise/utils'

export type TreeKey = string | number

/** One entry of the app's data, with its place and state. */
export interface TreeNode<T = object> {
  /** The app's own object. */
  readonly data: T
  readonly key: TreeKey
  /** The same as `key`. */
  readonly value: TreeKey
  readonly label: string
  /** 1 at the top. Above that is the root, at 0, which only `load` and `parent` give. */
  readonly level: number
  readonly root: boolean
  readonly parent: TreeNode<T> | null
  readonly childNodes: readonly TreeNode<T>[]
  /** From the top down to this node. */
  readonly pathValues: TreeKey[]
  readonly pathLabels: string[]
  readonly isLeaf: boolean
  readonly disabled: boolean
  readonly checked: boolean
  readonly indeterminate: boolean
  readonly loading: boolean
  expanded: boolean
  /** Set it to false, and the next `expand()` loads the children again. */
  loaded: boolean
  expand(): void
  collapse(): void
}

/** The name of a field, or a function that gives its value. */
export type TreeField<T, Value> = string | ((data: T, node: TreeNode<T>) => Value)

/** The app's own field names. */
export interface TreeFields<T = object> {
  label?: TreeField<T, string>
  children?: string
  disabled?: TreeField<T, boolean>
  /** With lazy loading, says that there is nothing to load. */
  isLeaf?: TreeField<T, boolean>
}

/** Gives a node's children, to `resolve` or as a promise. */
export type TreeLoad<T = object> = (
  node: TreeNode<T>,
  resolve: (children?: readonly T[]) => void,
  reject: (error?: unknown) => void,
) => unknown

export interface PickerProps {
  /** Typing searches the labels, ignoring case and accents. */
  filterable?: boolean
  /** Shows a button that clears the choice. */
  clearable?: boolean
  /** What the model of a single choice gets when cleared, in place of `null`. For `undefined`, give a function. */
  valueOnClear?: string | number | null | (() => unknown)
  /** With several values, shows the first tag and counts the others. */
  collapseTags?: boolean
  /** How many tags `collapseTags` shows. */
  maxCollapseTags?: number | string
  /** Pointing at the count of collapsed tags shows their labels. */
  collapseTagsTooltip?: boolean
  /** Shows while nothing is chosen. */
  placeholder?: string
  /** The value shows and is posted, but cannot be changed. */
  readonly?: boolean
  /** A native form posts each chosen value under this name. */
  name?: string
  /** The id of the combobox. A form item gives one when absent. */
  id?: string
  /** Inherited from a form item, form or config when absent. */
  size?: Size
  /** Inherited from a form item, form or config when absent. */
  disabled?: boolean
  /** When false, edits and blurs start no check. */
  validateEvent?: boolean
}
