import type { PathInput, Values } from './path-types'

/** How deep a path, a value or a rule's `fields` may nest. */
export const MAX_DEPTH = 64

export const isUnsafeKey = (key: string): boolean =>
  key === '__proto__' || key === 'constructor' || key === 'prototype'

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null

export function fail(message: string): never {
  throw new Error(`[Mortise] ${message}`)
}

export function checkDepth(path: readonly unknown[]): void {
  if (path.length > MAX_DEPTH) {
    fail(`"${path.slice(0, 4).join('.')}…" is nested deeper than ${MAX_DEPTH} levels`)
  }
}

/** The keys of `a.0.b` or `a[0].b`. */
export const splitPath = (path = ''): string[] => path.match(/[^.[\]]+/g) ?? []

export function parsePath(path: PathInput): string[] {
  const keys = typeof path === 'string' ? splitPath(path).slice() : path.map(String)
  checkDepth(keys)
  const unsafe = keys.find(isUnsafeKey)
  if (unsafe) fail(`"${unsafe}" is not allowed in the path "${keys.join('.')}"`)
  return keys
}

/** Reads class getters too, but takes nothing that every object inherits for a value. */
export function getChild(parent: unknown, key: string): unknown {
  if (!isObject(parent)) return undefined
  const value = parent[key]
  return key in Object.prototype && !Object.hasOwn(parent, key) ? undefined : value
}

export const getPath = (values: unknown, path: readonly string[]): unknown =>
  path.reduce(getChild, values)

export const isIndex = (key: string): boolean => /^\d+$/.test(key)

/** Writes a value, making the objects and arrays on the way that are missing. */
export function setPath(values: object, path: readonly string[], value: unknown): void {
  let parent = values as Values
  path.forEach((key, depth) => {
    const next = path[depth + 1]
    if (next === undefined) parent[key] = value
    else {
      if (!isObject(getChild(parent, key))) parent[key] = isIndex(next) ? [] : {}
      parent = parent[key] as Values
    }
  })
}

/** The paths that a pattern stands for: each `*` becomes every key found there. */
export function expandPath(values: unknown, pattern: readonly string[]): string[][] {
  return pattern.reduce<string[][]>(
    (paths, key) =>
      paths.flatMap((path) => {
        if (key !== '*') return [[...path, key]]
        const parent = getPath(values, path)
        return isObject(parent) ? keysOf(parent).map((each) => [...path, each]) : []
      }),
    [[]],
  )
}

/** An array's holes count as rows. */
export const keysOf = (value: object): string[] =>
  Array.isArray(value) ? Array.from(value.keys(), String) : Object.keys(value)

/** Puts a field's own row numbers into a path with `*`, so a row can name its neighbour field. */
export const alignPath = (pattern: PathInput, field: readonly string[]): string[] =>
  parsePath(pattern).map((key, depth) => (key === '*' ? field[depth] : key))

/** Whether `path` is at or below `pattern`. */
export const isWithin = (path: readonly string[], pattern: readonly string[]): boolean =>
  pattern.length <= path.length && pattern.every((key, at) => key === '*' || key === path[at])

export const matchesPath = (pattern: readonly string[], path: readonly string[]): boolean =>
  pattern.length === path.length && isWithin(path, pattern)
