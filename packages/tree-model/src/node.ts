import type { TreeFields, TreeKey, TreeNode } from './types'

export type Fields = Record<string, unknown>

/**
 * Why a node is ticked. `alone` says nothing of its children. `listed` ticks them unless one of
 * them is ticked already, and `ticked` does so in any case.
 */
export type Mark = 'alone' | 'listed' | 'ticked'

/** What a node asks of its tree. Nodes are not reactive: a getter follows a whole aspect of it. */
export interface NodeHost {
  fields(): TreeFields
  isLazy(): boolean
  isOpen(node: Branch): boolean
  setOpen(node: Branch, open: boolean): void
  trackLoading(): unknown
  trackChecks(): unknown
}

export const NO_CHILDREN: Branch[] = []

/** A node as the model sees it. It lives for as long as its key is in the data. */
export class Branch implements TreeNode {
  data!: Fields
  key!: TreeKey
  parent: Branch | null = null
  childNodes = NO_CHILDREN
  level = 0
  /** In the list of all nodes, it and its descendants stand from `index` up to before `end`. */
  index = -1
  end = 0
  /** Among the rows that show: its own index, its place among its siblings, and its children. */
  row = -1
  place = 0
  shownChildren = 0
  mark: Mark | undefined = undefined
  tick: boolean | 'mixed' = false
  /** The tick that the app last heard of. */
  toldTick: boolean | 'mixed' = false
  /** Absent until it is opened or closed. */
  isOpen: boolean | undefined = undefined
  isOpenInFilter = false
  isMatch = false
  passesFilter = true
  loadState: 'loading' | 'failed' | 'loaded' | undefined = undefined
  loadedData: readonly object[] | undefined = undefined

  constructor(
    private readonly host: NodeHost,
    /** Its key, or its path, or for want of both its data. */
    readonly id: unknown,
    /** For ids in the page. */
    readonly serial: number,
  ) {}

  /** Vue makes no proxy of an object with a tag of its own, so an app may keep a node in a ref. */
  get [Symbol.toStringTag](): string {
    return 'TreeNode'
  }

  private read(name: 'label' | 'disabled' | 'isLeaf'): unknown {
    if (!this.level) return undefined
    const field = this.host.fields()[name] ?? name
    return typeof field === 'function' ? field(this.data, this) : this.data[field]
  }

  get value(): TreeKey {
    return this.key
  }

  get label(): string {
    return String(this.read('label') ?? '')
  }

  get disabled(): boolean {
    return !!this.read('disabled')
  }

  get root(): boolean {
    return !this.level
  }

  get path(): Branch[] {
    const path: Branch[] = this.level ? [this] : []
    for (let above = this.parent; above?.level; above = above.parent) path.push(above)
    return path.reverse()
  }

  get pathValues(): TreeKey[] {
    return this.path.map(({ key }) => key)
  }

  get pathLabels(): string[] {
    return this.path.map(({ label }) => label)
  }

  get isUnloaded(): boolean {
    if (!this.host.isLazy() || this.status === 'loaded') return false
    return !!this.loadedData || (!this.childNodes.length && !this.read('isLeaf'))
  }

  get isLeaf(): boolean {
    return !this.childNodes.length && !this.isUnloaded
  }

  get status(): Branch['loadState'] {
    this.host.trackLoading()
    return this.loadState
  }

  get loading(): boolean {
    return this.status === 'loading'
  }

  get loaded(): boolean {
    return !this.isUnloaded
  }

  set loaded(loaded: boolean) {
    this.loadState = loaded ? 'loaded' : undefined
  }

  get checked(): boolean {
    this.host.trackChecks()
    return this.tick === true
  }

  get indeterminate(): boolean {
    this.host.trackChecks()
    return this.tick === 'mixed'
  }

  get expanded(): boolean {
    return this.host.isOpen(this)
  }

  set expanded(open: boolean) {
    this.host.setOpen(this, open)
  }

  expand(): void {
    this.expanded = true
  }

  collapse(): void {
    this.expanded = false
  }
}
