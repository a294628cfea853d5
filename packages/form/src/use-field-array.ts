import { reuseList } from '@mortise/utils/internal'
import type { Path, PathInput, PathValue, Values } from '@mortise/validator'
import { fail } from '@mortise/validator/internal'
import { computed, markRaw, shallowRef, watchEffect, type MaybeRefOrGetter, type Ref } from 'vue'
import type { Field } from './engine/field'
import type { Place } from './engine/place'
import { copyOf, editableCopyOf } from './engine/values'
import { keepFocus } from './keep-focus'
import type { FieldArray, FieldArrayRow, FieldOptions, FormInstance } from './types'
import { useBoundField } from './use-field'

type RowPlace = Place<Field>

/** `user` names the caller, for an error. */
export function useList(
  user: string,
  path: MaybeRefOrGetter<PathInput>,
  options: FieldOptions,
): FieldArray {
  const { field, place, write } = useBoundField(user, path, options)
  const knownRows = new WeakMap<RowPlace, FieldArrayRow>()
  const heldValues = new WeakMap<RowPlace, Ref<unknown>>()
  let nextKey = 0

  function createRow(at: RowPlace): FieldArrayRow {
    const held = shallowRef(at.value)
    heldValues.set(at, held)
    return markRaw({
      key: nextKey++,
      get index() {
        return +at.key
      },
      get path() {
        return at.path.join('.')
      },
      // What reads this does not follow the whole list: see "Moving a row" in docs/architecture.md.
      get value() {
        return at.holds(held.value) ? held.value : at.value
      },
      set value(value) {
        write(at.path, value)
        held.value = at.value
      },
    })
  }

  const rows = computed((previous?: FieldArrayRow[]) => {
    const current = place().rows.map((at) => {
      if (!knownRows.has(at)) knownRows.set(at, createRow(at))
      return knownRows.get(at)!
    })
    return reuseList(previous, current)
  })

  watchEffect(() => {
    for (const at of place().rows) {
      const [held, { value }] = [heldValues.get(at), at]
      if (held) held.value = value
    }
  })

  function checkIndex(index: number, { mayBeEnd = false } = {}): void {
    const { length } = place().rows
    if (!Number.isInteger(index) || index < 0 || index >= length + Number(mayBeEnd)) {
      fail(`"${field.name}" has ${length} rows, so there is no index ${index}`)
    }
  }

  function insert(index: number, ...items: unknown[]): void {
    checkIndex(index, { mayBeEnd: true })
    const added = items.map((item) => place().createRow(editableCopyOf(item), copyOf(item)))
    field.value ??= []
    if (!Array.isArray(field.value)) fail(`"${field.name}" is not an array`)
    place().spliceRows(index, 0, added)
  }

  function remove(index: number): void {
    checkIndex(index)
    place().spliceRows(index, 1, [])
  }

  function rearrange(a: number, b: number, change: (order: RowPlace[]) => void): void {
    for (const index of [a, b]) checkIndex(index)
    const order = [...place().rows]
    change(order)
    const span = order.slice(Math.min(a, b), Math.max(a, b) + 1)
    place().spliceRows(Math.min(a, b), span.length, span)
  }

  const list = Object.assign(field, {
    insert,
    remove,
    push: (...items: unknown[]) => insert(place().rows.length, ...items),
    move: (from: number, to: number) =>
      rearrange(from, to, (order) => order.splice(to, 0, ...order.splice(from, 1))),
    swap: (a: number, b: number) =>
      rearrange(a, b, (order) => ([order[a], order[b]] = [order[b], order[a]])),
  }) as unknown as FieldArray
  Object.defineProperty(list, 'fields', { enumerable: true, get: () => rows.value })
  keepFocus(list)
  return list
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
  return useList('useFieldArray', path, options)
}
