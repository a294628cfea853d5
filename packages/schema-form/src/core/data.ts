// What a JSON form adds to the validator's helpers for values.
import type { Values } from '@mortise/validator'
import { clone, isBlank, isPlain, isRecord, isSame } from '@mortise/validator/values'

export const isUnanswered = (value: unknown): boolean =>
  isBlank(value) || (Array.isArray(value) && !value.length)

/** Nothing was entered anywhere in it. An unticked box is nothing too. */
export const isEmpty = (value: unknown): boolean =>
  isRecord(value) ? Object.values(value).every(isEmpty) : isUnanswered(value) || value === false

/** A copy to edit: no object stands in it twice. */
export const copy = <T>(value: T): T => clone(value, { apart: true })

/** In JSON, `null` is not `''`. */
export const isEqual = (a: unknown, b: unknown): boolean => isSame(a, b, { strict: true })

/** Makes `target` equal to `source` by writing only what differs, so that only that renders. */
export function patch(target: Values, source: Values): void {
  if (Array.isArray(target)) target.length = source.length as number
  for (const key of Object.keys({ ...target, ...source })) {
    const [now, next] = [target[key], source[key]]
    if (key === '__proto__') continue
    if (!Object.hasOwn(source, key)) delete target[key]
    else if (isPlain(now) && isPlain(next) && Array.isArray(now) === Array.isArray(next))
      patch(now, next)
    else target[key] = next
  }
}

/** No path of a form may hold one of these. */
export const isUnsafeName = (name: string): boolean =>
  ['__proto__', 'constructor', 'prototype'].includes(name)

/** As JSON Schema names its types. */
export const kindOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
