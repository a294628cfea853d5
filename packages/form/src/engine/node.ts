import { getChild, isIndex } from '@mortise/validator/internal'
import { computed, shallowRef, toRaw, triggerRef, type ComputedRef, type ShallowRef } from 'vue'
import { reuseList } from './alike'
import { matchRows } from './match-rows'
import { copyOf } from './values'

interface List<N> {
  known: ShallowRef<N[]>
  current: ComputedRef<N[]>
}

/**
 * A place in the model. The node of a row stays with the row when it moves, and so do the nodes
 * below it: that is how errors, dirty and touched follow a row.
 */
export abstract class ModelNode {
  /** Of a row: its raw value when the list was last read, and the value that reset restores. */
  row?: { item: unknown; initial: unknown }
  #children?: Map<string, this>
  #list?: List<this>

  constructor(
    readonly parent: ModelNode | undefined,
    private name: string,
  ) {}

  protected abstract create(name: string): this
  protected abstract get rootValue(): unknown
  protected abstract get rootInitial(): unknown

  get key(): string {
    // Reading the list renumbers its rows.
    if (this.row) void this.parent!.rows
    return this.name
  }

  get path(): string[] {
    return this.parent ? [...this.parent.path, this.key] : []
  }

  get value(): unknown {
    return this.parent ? getChild(this.parent.value, this.key) : this.rootValue
  }

  get initial(): unknown {
    const above = this.parent ? getChild(this.parent.initial, this.key) : this.rootInitial
    // `above` is read for a row too, so that a new baseline is noticed.
    return this.row ? this.row.initial : above
  }

  get rows(): this[] {
    if (!this.#list) {
      const known = shallowRef<this[]>([]) as ShallowRef<this[]>
      let first = true
      const current = computed((previous?: this[]) => {
        const rows = this.#readRows(known.value, first)
        first = false
        return reuseList(previous, rows)
      })
      this.#list = { known, current }
    }
    return this.#list.current.value
  }

  #readRows(known: this[], first: boolean): this[] {
    const { value } = this
    const items: unknown[] = Array.isArray(value) ? Array.from(value, toRaw) : []
    const { matched, gone } = matchRows(known, items)
    const rows = items.map((item, at) => {
      const initial = (): unknown => (first ? getChild(this.initial, `${at}`) : copyOf(item))
      const node = matched[at] ?? this.createRow(item, initial())
      node.name = `${at}`
      node.row!.item = item
      return node
    })
    for (const node of gone) node.dispose()
    known.length = 0
    for (const node of rows) known.push(node)
    return rows
  }

  createRow(item: unknown, initial: unknown): this {
    const node = this.create('')
    node.row = { item: toRaw(item), initial }
    return node
  }

  /** Says which node goes where, for the changes that equal values would leave unclear. */
  spliceRows(start: number, count: number, nodes: this[]): void {
    const { known } = this.#list!
    const items = nodes.map((node) => node.row!.item)
    const removed = known.value.splice(start, count, ...nodes)
    const kept = new Set(nodes)
    for (const node of removed) if (!kept.has(node)) node.dispose()
    ;(this.value as unknown[]).splice(start, count, ...items)
    triggerRef(known)
  }

  child(key: string): this {
    const row = isIndex(key) && Array.isArray(this.value) && this.rows[+key]
    if (row) return row
    let node = (this.#children ??= new Map()).get(key)
    if (!node) this.#children.set(key, (node = this.create(key)))
    return node
  }

  at(path: readonly string[]): this {
    return path.reduce((node, key) => node.child(key), this)
  }

  /** This node and all below it, the outer ones first. */
  all(found: this[] = []): this[] {
    found.push(this)
    if (this.#list) for (const row of this.rows) row.all(found)
    this.#children?.forEach((child) => child.all(found))
    return found
  }

  /** Gives the rows below this node the baseline's rows of the same number. */
  rebase(): void {
    for (const node of this.all().slice(1)) {
      if (node.row) node.row.initial = getChild(node.parent!.initial, node.name)
    }
  }

  dispose(): void {
    this.#list?.known.value.forEach((row) => row.dispose())
    this.#children?.forEach((child) => child.dispose())
  }
}
