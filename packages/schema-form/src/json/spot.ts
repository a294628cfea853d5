import { splitPath } from '@mortise/validator/values'
import type { Condition, ConfigItem } from '../core/types'
import type { Graph } from './graph'
import type { Source } from './parts'

/** Where a value stands. */
export interface Spot {
  key: string
  label?: string
  /** From the top, with `*` for a row, and `?` for a step that no condition can name. */
  path: string
  required: Condition
  /** How many items it lies in. */
  depth: number
  readonly?: boolean
  /** The schemas of the values around it, by which recursion shows. */
  trail: readonly string[]
}

export interface Drawing {
  graph: Graph
  /** A property, a row or a part of a tuple. */
  drawValue(sources: Source[], spot: Spot): ConfigItem
  /** The same, where it is known to need no `ref`. */
  drawHere(sources: Source[], spot: Spot): ConfigItem
  /** Counts an item that is made by other means. */
  count(): void
}

/** `postalCode` and `postal_code` give "Postal code". */
export function toLabel(key: string): string {
  const words = key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .trim()
    .toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1) || key
}

/** A condition as the item at `own` must write it: by steps up, where there is no way from the top. */
export function seenFrom(condition: Condition, own: string): Condition {
  if (typeof condition === 'boolean') return condition
  if ('not' in condition) return { not: seenFrom(condition.not, own) }
  if ('all' in condition) return { all: condition.all.map((each) => seenFrom(each, own)) }
  if ('any' in condition) return { any: condition.any.map((each) => seenFrom(each, own)) }
  const [keys, ownKeys] = [splitPath(condition.field), splitPath(own)]
  const shared = keys.lastIndexOf('?') + 1
  if (!shared) return condition
  return {
    ...condition,
    field: [...ownKeys.slice(shared).map(() => '^'), ...keys.slice(shared)].join('.'),
  }
}
