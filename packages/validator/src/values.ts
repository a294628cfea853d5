import { checkDepth, fail, isObject } from './path'
import type { Values } from './path-types'

/** Arrays and plain objects are looked into. A file or a class instance is one opaque value. */
export function isPlain(value: unknown): value is Values {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

/** A deep copy. Throws on a cycle, and on nesting past the limit. */
export function clone<T>(source: T): T {
  if (!isObject(source)) return source
  // `null` marks an object whose copy is under way: to meet it again is to have gone in a circle.
  const copies = new Map<object, unknown>()
  const copy = (value: unknown, path: (string | number)[]): unknown => {
    if (value instanceof Date) return new Date(value)
    if (!isPlain(value)) return value
    if (copies.has(value)) {
      return copies.get(value) ?? fail(`The value at "${path.join('.')}" contains itself`)
    }
    checkDepth(path)
    copies.set(value, null)
    const child = (item: unknown, key: string | number): unknown =>
      isObject(item) ? copy(item, [...path, key]) : item
    const result = Array.isArray(value)
      ? Array.from(value, child)
      : Object.fromEntries(Object.keys(value).map((key) => [key, child(value[key], key)]))
    copies.set(value, result)
    return result
  }
  return copy(source, []) as T
}

/** A deep copy of a whole model, which may itself be a class instance. */
export const snapshot = <T extends object>(model: T): T =>
  clone(isPlain(model) ? model : { ...model })

/** Deep equality, with all blanks equal. `a` comes from `clone`, which bounds the walk. */
export function isSame(a: unknown, b: unknown, equal?: Map<object, object>): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b)
  if (!isPlain(a) || !isPlain(b)) return isBlank(a) && isBlank(b)
  // Remembering pairs keeps the walk linear where one object is referenced many times.
  const seen = equal ?? new Map<object, object>()
  if (seen.get(a) === b) return true
  seen.set(a, b)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    (!Array.isArray(a) || a.length === b.length) &&
    Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], seen))
  )
}

/** Nothing was entered. `0` and `false` are answers. */
export const isBlank = (value: unknown): boolean => value == null || value === ''

export const toArray = <T>(value: T | readonly T[] | null | undefined): readonly T[] =>
  value == null ? [] : Array.isArray(value) ? value : [value as T]
