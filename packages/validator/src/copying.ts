import { checkDepth, fail, isObject } from './path'
import type { Values } from './path-types'

/** How many objects may be copied a second time, where one stands in several places. */
const MAX_REPEATS = 100_000

/** Gives the object behind a framework's proxy. This package knows no framework itself. */
export type Unwrap = <T>(value: T) => T

const asIs: Unwrap = (value) => value

/** Arrays and plain objects are looked into. A file or a class instance is one opaque value. */
export function isPlain(value: unknown): value is Values {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

export const isRecord = (value: unknown): value is Values => isPlain(value) && !Array.isArray(value)

/** A Pinia store stands for its state. Its other keys lead to actions, and to the whole app. */
export function dataOf(value: Values): Values {
  if (!Object.hasOwn(value, '$patch')) return value
  // Read through the store: `$state` misses an assignment to state that `reactive` made.
  const state = value.$state as Values
  return Object.fromEntries(
    Object.keys(state).map((key) => [key, (key in value ? value : state)[key]]),
  )
}

export interface CloneOptions {
  unwrap?: Unwrap
  /** An object that stands in two places gets two copies, so that an edit of one leaves the other. */
  apart?: boolean
}

/** A deep copy. Throws on a cycle, and past the limits of nesting and repeats. */
export function clone<T>(source: T, { unwrap = asIs, apart }: CloneOptions = {}): T {
  if (!isObject(source)) return source
  // `null` marks an object whose copy is under way: to meet it again is to have gone in a circle.
  const copies = new Map<object, unknown>()
  let repeats = 0
  const copy = (given: unknown, path: (string | number)[]): unknown => {
    if (given instanceof Date) return new Date(given)
    if (!isPlain(given)) {
      const inner = unwrap(given)
      return inner === given ? given : copy(inner, path)
    }
    if (copies.has(given)) {
      const known = copies.get(given) ?? fail(`The value at "${path.join('.')}" contains itself`)
      if (!apart) return known
      if (++repeats > MAX_REPEATS) fail(`The values repeat more than ${MAX_REPEATS} objects`)
    }
    checkDepth(path)
    copies.set(given, null)
    const value = dataOf(given)
    const child = (item: unknown, key: string | number): unknown =>
      isObject(item) ? copy(item, [...path, key]) : item
    const result = Array.isArray(value)
      ? Array.from(value, child)
      : Object.fromEntries(Object.keys(value).map((key) => [key, child(value[key], key)]))
    copies.set(given, result)
    return result
  }
  return copy(source, []) as T
}

/** A deep copy of a whole model, which may itself be a class instance. */
export const snapshot = <T extends object>(model: T, options?: CloneOptions): T =>
  clone(isPlain(model) ? model : { ...model }, options)

export interface SameOptions {
  unwrap?: Unwrap
  /** `null`, `undefined` and `''` differ. */
  strict?: boolean
}

/** Deep equality, with all blanks equal. `left` comes from `clone`, which bounds the walk. */
export function isSame(left: unknown, right: unknown, options: SameOptions = {}): boolean {
  const { unwrap = asIs, strict } = options
  // Remembering pairs keeps the walk linear where one object is referenced many times.
  let seen: Map<object, object> | undefined
  const compare = (a: unknown, other: unknown): boolean => {
    if (Object.is(a, other)) return true
    if (a instanceof Date && other instanceof Date) return Object.is(+a, +other)
    if (!isPlain(a) || !isPlain(other)) {
      return unwrap(a) === unwrap(other) || (!strict && isBlank(a) && isBlank(other))
    }
    const b = dataOf(other)
    if ((seen ??= new Map()).get(a) === b) return true
    seen.set(a, b)
    return (
      Array.isArray(a) === Array.isArray(b) &&
      (!Array.isArray(a) || a.length === b.length) &&
      Object.keys({ ...a, ...b }).every((key) => compare(a[key], b[key]))
    )
  }
  return compare(left, right)
}

/** Nothing was entered. `0` and `false` are answers. */
export const isBlank = (value: unknown): boolean => value == null || value === ''

/** An array, `FileList`, `Set` or `Map` with nothing in it. */
export function isEmptyList(value: unknown): boolean {
  if (!isObject(value) || !(Symbol.iterator in value)) return false
  const { length, size } = value as Values
  return (length ?? size) === 0
}

export const toArray = <T>(value: T | readonly T[] | null | undefined): readonly T[] =>
  value == null ? [] : Array.isArray(value) ? value : [value as T]
