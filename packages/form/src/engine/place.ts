import { reuseList } from '@mortise/utils/internal'
import { getChild, isIndex } from '@mortise/validator/internal'
import { computed, shallowRef, toRaw, triggerRef, type ComputedRef, type ShallowRef } from 'vue'
import { matchRows } from './match-rows'
import { copyOf } from './values'

/** What all the places of one model share. `Field` is what the form keeps at each. */
export interface Tree<Field> {
  model(): unknown
  baseline(): unknown
  createField(place: Place<Field>): Field
  disposeField(field: Field): void
}

interface Rows<Field> {
  /** As they were last read, or spliced by the form itself. */
  known: ShallowRef<Place<Field>[]>
  current: ComputedRef<Place<Field>[]>
}

/**
 * A place in the model. That of a row stays with the row when it moves, and so do the places
 * below it: that is how errors, dirty and touched follow a row.
 */
export class Place<Field> {
  readonly field: Field
  /** Of a row: its raw value when the list was last read, and the value that reset restores. */
  row?: { item: unknown; initial: unknown }
  #key: string
  #children?: Map<string, Place<Field>>
  #rows?: Rows<Field>

  constructor(
    private readonly tree: Tree<Field>,
    readonly parent?: Place<Field>,
    key = '',
  ) {
    this.#key = key
    this.field = tree.createField(this)
  }

  get key(): string {
    // Reading the list renumbers its rows.
    if (this.row) void this.parent!.rows
    return this.#key
  }

  get path(): string[] {
    return this.parent ? [...this.parent.path, this.key] : []
  }

  get value(): unknown {
    return this.parent ? getChild(this.parent.value, this.key) : this.tree.model()
  }

  /** Whether this row is still that item. Unlike `value`, it follows no change within the list. */
  holds(item: unknown): boolean {
    return toRaw(getChild(toRaw(this.parent!.value), this.#key)) === toRaw(item)
  }

  get initial(): unknown {
    const above = this.parent ? getChild(this.parent.initial, this.key) : this.tree.baseline()
    // `above` is read for a row too, so that a new baseline is noticed.
    return this.row ? this.row.initial : above
  }

  get rows(): Place<Field>[] {
    if (!this.#rows) {
      const known = shallowRef<Place<Field>[]>([])
      let isFirst = true
      const current = computed((previous?: Place<Field>[]) => {
        const rows = this.#readRows(known.value, isFirst)
        isFirst = false
        return reuseList(previous, rows)
      })
      this.#rows = { known, current }
    }
    return this.#rows.current.value
  }

  #readRows(known: Place<Field>[], isFirst: boolean): Place<Field>[] {
    const { value } = this
    const items: unknown[] = Array.isArray(value) ? Array.from(value, toRaw) : []
    const { matched, gone } = matchRows(known, items)
    const rows = items.map((item, at) => {
      const initial = (): unknown => (isFirst ? getChild(this.initial, `${at}`) : copyOf(item))
      const place = matched[at] ?? this.createRow(item, initial())
      place.#key = `${at}`
      place.row!.item = item
      return place
    })
    for (const place of gone) place.dispose()
    known.length = 0
    for (const place of rows) known.push(place)
    return rows
  }

  createRow(item: unknown, initial: unknown): Place<Field> {
    const place = new Place(this.tree, this)
    place.row = { item: toRaw(item), initial }
    return place
  }

  /** Says which row goes where, for the changes that equal values would leave unclear. */
  spliceRows(start: number, count: number, rows: Place<Field>[]): void {
    const { known } = this.#rows!
    const items = rows.map((place) => place.row!.item)
    const removed = known.value.splice(start, count, ...rows)
    const kept = new Set(rows)
    for (const place of removed) if (!kept.has(place)) place.dispose()
    ;(this.value as unknown[]).splice(start, count, ...items)
    triggerRef(known)
  }

  child(key: string): Place<Field> {
    const row = isIndex(key) && Array.isArray(this.value) && this.rows[+key]
    if (row) return row
    let place = (this.#children ??= new Map()).get(key)
    if (!place) this.#children.set(key, (place = new Place(this.tree, this, key)))
    return place
  }

  at(path: readonly string[]): Place<Field> {
    return path.reduce<Place<Field>>((place, key) => place.child(key), this)
  }

  /** This place and all below it, the outer ones first. */
  all(found: Place<Field>[] = []): Place<Field>[] {
    found.push(this)
    if (this.#rows) for (const row of this.rows) row.all(found)
    this.#children?.forEach((child) => child.all(found))
    return found
  }

  /** Gives the rows below this place the baseline's rows of the same number. */
  rebase(): void {
    for (const place of this.all().slice(1)) {
      if (place.row) place.row.initial = getChild(place.parent!.initial, place.#key)
    }
  }

  dispose(): void {
    this.tree.disposeField(this.field)
    this.#rows?.known.value.forEach((row) => row.dispose())
    this.#children?.forEach((child) => child.dispose())
  }
}
