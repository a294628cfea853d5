import { isRecord } from '@mortise/validator/values'
import { isUnsafeName } from '../core/data'
import type { Condition, Json, Operator } from '../core/types'
import type { Graph, Node } from './graph'

const BOUNDS: Record<string, Operator> = {
  minimum: 'gte',
  maximum: 'lte',
  exclusiveMinimum: 'gt',
  exclusiveMaximum: 'lt',
}
const NOTES = ['title', 'description', 'default', 'type']

export function allOf(conditions: Condition[]): Condition {
  const needed = conditions.filter((each) => each !== true)
  return needed.length > 1 ? { all: needed } : (needed[0] ?? true)
}

export const anyOf = (conditions: Condition[]): Condition =>
  conditions.includes(true) ||
  (conditions.length > 1 ? { any: conditions } : (conditions[0] ?? false))

/** A blank field is an absent property. */
export const present = (field: string): Condition => ({ field, op: 'ne', value: null })

/** Nothing, for a name that no condition can spell. */
export const childOf = (path: string, key: string): string | undefined =>
  /^[^.[\]*{}?^]+$/.test(key) && !/^\d+$/.test(key) && !isUnsafeName(key)
    ? path
      ? `${path}.${key}`
      : key
    : undefined

/** An `if` as plain data, or `undefined` where it says more than a condition can. */
export function toCondition(
  schema: Node,
  field: string,
  graph: Graph,
  depth = 0,
): Condition | undefined {
  if (typeof schema === 'boolean') return schema
  if (!isRecord(schema) || depth > 8) return undefined
  const inner = (each: unknown, path = field): Condition | undefined =>
    toCondition(each as Node, path, graph, depth + 1)
  const child = (key: string): string => childOf(field, key)!
  const join = (parts: (Condition | undefined)[], how = allOf): Condition | undefined =>
    parts.includes(undefined) ? undefined : how(parts as Condition[])

  function convert([keyword, given]: [string, unknown]): Condition | undefined {
    const [value, list] = [given as Json, Array.isArray(given) ? given : []]
    if (NOTES.includes(keyword)) return true
    if (keyword === '$ref') return inner(graph.nodes[given as string])
    if (keyword === 'required')
      return join(list.map((key) => (child(key) ? present(child(key)) : undefined)))
    if (keyword === 'allOf' || keyword === 'anyOf')
      return join(
        list.map((each) => inner(each)),
        keyword === 'allOf' ? allOf : anyOf,
      )
    if (keyword === 'not') return join([inner(given)], ([not]) => ({ not }))
    if (keyword === 'properties' && isRecord(given)) {
      // A property's schema says nothing while the property is absent.
      const orAbsent = (key: string) => (parts: Condition[]) =>
        anyOf([{ not: present(child(key)) }, ...parts])
      return join(
        Object.entries(given).map(([key, each]) =>
          child(key) ? join([inner(each, child(key))], orAbsent(key)) : undefined,
        ),
      )
    }
    if (!field || field.endsWith('?')) return undefined
    if (keyword === 'const' || keyword === 'enum')
      return { field, op: keyword === 'const' ? 'eq' : 'in', value }
    if (keyword === 'contains' && isRecord(given) && 'const' in given)
      return { field, op: 'includes', value: given.const as Json }
    return Object.hasOwn(BOUNDS, keyword) ? { field, op: BOUNDS[keyword], value } : undefined
  }
  return join(Object.entries(schema).map(convert))
}
