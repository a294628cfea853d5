import type { Values } from '@mortise/validator'

export const isRecord = (value: unknown): value is Values => {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

const isContainer = (value: unknown): value is Values => Array.isArray(value) || isRecord(value)

export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length)

/** Nothing was entered anywhere in it. An unticked box is nothing too. */
export const isEmpty = (value: unknown): boolean =>
  isRecord(value) ? Object.values(value).every(isEmpty) : isBlank(value) || value === false

export const splitKey = (key = ''): string[] => key.match(/[^.[\]]+/g) ?? []

export const getAt = (values: unknown, path: readonly string[]): unknown =>
  path.reduce(
    (parent, key) =>
      isContainer(parent) && !(key in Object.prototype && !Object.hasOwn(parent, key))
        ? parent[key]
        : undefined,
    values,
  )

/** The path must come from a parsed definition, which has no key that reaches a prototype. */
export function setAt(values: Values, path: readonly string[], value: unknown): void {
  let parent = values
  path.slice(0, -1).forEach((key, at) => {
    if (!isContainer(getAt(parent, [key]))) parent[key] = /^\d+$/.test(path[at + 1]) ? [] : {}
    parent = parent[key] as Values
  })
  parent[path.at(-1)!] = value
}

export function copy<T>(value: T, depth = 0): T {
  if (!isContainer(value)) return value
  if (depth > 64)
    throw new Error('[Mortise] The values contain themselves, or nest deeper than 64 levels')
  if (Array.isArray(value)) return value.map((each) => copy(each, depth + 1)) as T
  const result: Values = {}
  for (const key of Object.keys(value))
    if (key !== '__proto__') result[key] = copy(value[key], depth + 1)
  return result as T
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b
  if (!isContainer(a) || !isContainer(b)) return Object.is(a, b)
  const keys = Object.keys(a)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isEqual(a[key], b[key]))
  )
}

/** Makes `target` equal to `source` by writing only what differs, so that only that renders. */
export function patch(target: Values, source: Values): void {
  if (Array.isArray(target)) target.length = source.length as number
  for (const key of Object.keys({ ...target, ...source })) {
    const [now, next] = [target[key], source[key]]
    if (key === '__proto__') continue
    if (!Object.hasOwn(source, key)) delete target[key]
    else if (isContainer(now) && isContainer(next) && Array.isArray(now) === Array.isArray(next))
      patch(now, next)
    else target[key] = next
  }
}
