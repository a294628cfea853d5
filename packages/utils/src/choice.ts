import { toRaw } from 'vue'
import type { Choice } from './types'

type Keyed = Record<string, unknown>

const MAX_DEPTH = 64

export const isObject = (value: unknown): value is Keyed => typeof value === 'object' && !!value

const identities = /* @__PURE__ */ new WeakMap<object, number>()
let identityCount = 0

/** For an object that shows no content, such as a `File`. */
function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, identityCount++)
  return `#${identities.get(value)}`
}

/** A text that is the same for equal content, in whatever order the keys stand. Throws on a cycle. */
function contentOf(value: unknown, depth = 0): string {
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  if (depth > MAX_DEPTH) throw new RangeError('Too deep')
  const below = (each: unknown): string => contentOf(each, depth + 1)
  if (typeof value.toJSON === 'function') return `(${below(value.toJSON())})`
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, below)}]`
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  const prototype: unknown = Object.getPrototypeOf(value)
  if (!keys.length && prototype && Object.getPrototypeOf(prototype)) return identityOf(toRaw(value))
  return `{${keys.sort().map((key) => `${below(key)}:${below(value[key])}`)}}`
}

/** A node of a tree may lead back to itself, and then has no content to compare. */
function contentOrIdentityOf(value: object): string {
  try {
    return contentOf(value)
  } catch {
    return identityOf(toRaw(value))
  }
}

/**
 * What tells one choice from another. An object is known by content, not identity: a model that
 * was loaded or reset holds a copy of the option's value.
 */
export const choiceKey = (value: unknown, valueKey?: string): unknown =>
  isObject(value) ? ((valueKey ? value[valueKey] : undefined) ?? contentOrIdentityOf(value)) : value

export const isSameChoice = (a: unknown, b: unknown): boolean =>
  Object.is(choiceKey(a), choiceKey(b))

/** The text that a native form posts for a value. */
export function postedValue(value: unknown, valueKey?: string): string {
  if (!isObject(value)) return String(value ?? '')
  const id = valueKey ? value[valueKey] : undefined
  if (id != null) return String(id)
  return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each))
}

/** A bare text or number is its own label. */
export const toChoice = (option: Choice | string | number): Choice =>
  typeof option === 'object' ? option : { value: option }

/** What the model of a single choice gets when it is cleared. */
export const clearedValue = ({ valueOnClear = null }: { valueOnClear?: unknown }): unknown =>
  typeof valueOnClear === 'function' ? valueOnClear() : valueOnClear
