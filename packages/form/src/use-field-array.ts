import type { Path, PathInput, PathValue, Values } from '@mortise/validator'
import { fail, setPath } from '@mortise/validator/internal'
import { computed, markRaw, unref, type MaybeRefOrGetter } from 'vue'
import { reuseList } from './engine/alike'
import type { FieldNode } from './engine/field'
import { copyOf, editableCopyOf } from './engine/values'
import { keepFocus } from './keep-focus'
import type { FieldArray, FieldArrayRow, FieldOptions, FormInstance } from './types'
import { BoundField } from './use-field'

class Row implements FieldArrayRow {
  constructor(
    readonly key: number,
    private readonly node: FieldNode,
  ) {}

  get index(): number {
    return +this.node.key
  }

  get path(): string {
    return this.node.path.join('.')
  }

  get value(): unknown {
    return this.node.value
  }

  set value(value: unknown) {
    setPath(this.node.form.model, this.node.path, value)
  }
}

export class BoundList extends BoundField implements FieldArray {
  private readonly rowOf = new WeakMap<FieldNode, Row>()
  private keys = 0

  private readonly list = computed((previous?: Row[]) => {
    const rows = this.node.rows.map((node) => {
      if (!this.rowOf.has(node)) this.rowOf.set(node, markRaw(new Row(this.keys++, node)))
      return this.rowOf.get(node)!
    })
    return reuseList(previous, rows)
  })

  get fields(): readonly FieldArrayRow[] {
    // Through a template ref, `this` is a proxy that has unwrapped it already.
    return unref(this.list)
  }

  /** The rows, once each index is known to lie among them, or just past them where `spare` is 1. */
  private rowsWith(indexes: number[], spare = 0): FieldNode[] {
    const { rows } = this.node
    for (const index of indexes) {
      if (!Number.isInteger(index) || index < 0 || index >= rows.length + spare) {
        fail(`"${this.name}" has ${rows.length} rows, so there is no index ${index}`)
      }
    }
    return rows
  }

  readonly insert = (index: number, ...items: unknown[]): void => {
    const { node } = this
    this.rowsWith([index], 1)
    const added = items.map((item) => node.createRow(editableCopyOf(item), copyOf(item)))
    if (!Array.isArray((this.value ??= []))) fail(`"${this.name}" is not an array`)
    node.spliceRows(index, 0, added)
  }

  readonly push = (...items: unknown[]): void => this.insert(this.node.rows.length, ...items)

  readonly remove = (index: number): void => {
    this.rowsWith([index])
    this.node.spliceRows(index, 1, [])
  }

  private rearrange(a: number, b: number, change: (rows: FieldNode[]) => void): void {
    const rows = [...this.rowsWith([a, b])]
    change(rows)
    const span = rows.slice(Math.min(a, b), Math.max(a, b) + 1)
    this.node.spliceRows(Math.min(a, b), span.length, span)
  }

  readonly move = (from: number, to: number): void =>
    this.rearrange(from, to, (rows) => rows.splice(to, 0, ...rows.splice(from, 1)))

  readonly swap = (a: number, b: number): void =>
    this.rearrange(a, b, (rows) => ([rows[a], rows[b]] = [rows[b], rows[a]]))
}

type ArrayPath<T> = {
  [P in Path<T>]: NonNullable<PathValue<T, P>> extends readonly unknown[] ? P : never
}[Path<T>]

type RowOf<List> = List extends readonly (infer Item)[] ? Item : never

/** A list in a form, with keys that stay with their rows. */
export function useFieldArray<T extends object, P extends ArrayPath<T>>(
  path: MaybeRefOrGetter<P>,
  options: FieldOptions<T> & { form: FormInstance<T, unknown> },
): FieldArray<RowOf<PathValue<T, P>>>
export function useFieldArray<Item = unknown>(
  path: MaybeRefOrGetter<PathInput>,
  options?: FieldOptions<Values> & { form?: undefined },
): FieldArray<Item>
export function useFieldArray(path: MaybeRefOrGetter<PathInput>, options: object = {}): FieldArray {
  const list = markRaw(new BoundList('useFieldArray', path, options))
  keepFocus(list)
  return list
}
