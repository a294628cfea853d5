import { reportUnknownKeys } from './diagnostics'
import type { ResolvedRule } from './engine-types'
import { getChild, isObject, matchesPath, parsePath } from './path'
import type { Values } from './path-types'
import { findRule } from './registry'
import type { FieldRules, RuleInput, StandardSchema, Validator } from './types'

function toRule(input: RuleInput): ResolvedRule {
  if (typeof input === 'string') return { type: input }
  // Before the test for a function, since an ArkType schema is one.
  if ('~standard' in input) return { schema: input as StandardSchema }
  return typeof input === 'function' ? { validator: input as Validator } : (input as ResolvedRule)
}

function expand(rule: ResolvedRule, scope: object | undefined, seen: string[]): ResolvedRule[] {
  const name = rule.type
  // A definition may build on the built-in type whose name it takes.
  const named = name && !seen.includes(name) && findRule(name, scope)
  if (named) return named(rule, (inner) => expand(inner, scope, [...seen, name]))
  return [name === 'required' ? { ...rule, type: undefined, required: true } : rule]
}

/** The rule objects that apply to these values now. */
export function resolveRules(
  rules: FieldRules | undefined,
  values: Values,
  scope?: object,
): ResolvedRule[] {
  const resolved: ResolvedRule[] = []
  // Lists may nest, so that callers can join them without copying.
  const add = (input: FieldRules | undefined): void => {
    if (Array.isArray(input)) return input.forEach(add)
    if (!input) return
    const rule = toRule(input as RuleInput)
    if (process.env.NODE_ENV !== 'production') reportUnknownKeys(rule)
    for (const part of expand(rule, scope, [])) {
      if (!part.when || part.when(values)) resolved.push(part)
    }
  }
  add(rules)
  // A form keeps this for each field, and `slice` gives back the room that `push` reserved.
  return resolved.slice()
}

/** What a rule's `fields` or `defaultField` asks of one key. */
export const rulesBelow = (rule: ResolvedRule, key: string): FieldRules | undefined =>
  (getChild(rule.fields, key) as FieldRules | undefined) ?? rule.defaultField

/** An object keyed by paths, ready to be asked for one path. */
export interface PathTable<V> {
  patterns: string[][]
  get(path: readonly string[]): V[]
}

export function createPathTable<V>(source: object | undefined): PathTable<V> {
  const patterns: string[][] = []
  const exact = new Map<string, V[]>()
  const wild: [string[], V][] = []
  for (const [key, value] of Object.entries(isObject(source) ? source : {}) as [string, V][]) {
    const pattern = parsePath(key)
    const name = pattern.join('.')
    patterns.push(pattern)
    if (pattern.includes('*')) wild.push([pattern, value])
    else exact.set(name, [...(exact.get(name) ?? []), value])
  }
  return {
    patterns,
    get: (path) => [
      ...wild.filter(([pattern]) => matchesPath(pattern, path)).map(([, value]) => value),
      ...(exact.get(path.join('.')) ?? []),
    ],
  }
}
