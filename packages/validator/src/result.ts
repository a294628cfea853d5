import type { Verdict } from './engine-types'
import { getChild, getPath, isIndex, isObject } from './path'
import type { Values } from './path-types'
import type { CheckResult, Errors, Issue } from './types'
import { clone } from './copying'

/** Copies each object on the way once, since it may stand elsewhere too, or be frozen. */
function withValueAt(
  parent: unknown,
  path: readonly string[],
  value: unknown,
  owned: Set<unknown>,
): unknown {
  if (!path.length) return value
  const [key, ...rest] = path
  const copy = (owned.has(parent) ? parent : shallowCopy(parent, key)) as Values
  owned.add(copy)
  const child = withValueAt(getChild(parent, key), rest, value, owned)
  // Defined, not assigned: the key may be data that is called `__proto__`.
  return Object.defineProperty(copy, key, {
    value: child,
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

function shallowCopy(parent: unknown, key: string): object {
  if (!isObject(parent)) return isIndex(key) ? [] : {}
  if (Array.isArray(parent)) return [...parent]
  return Object.setPrototypeOf({ ...parent }, Object.getPrototypeOf(parent))
}

/** Lays transformed values over the values, the outer ones first. The path `[]` replaces the whole. */
export function applyOutputs(values: Values, verdicts: [readonly string[], Verdict][]): unknown {
  let output: unknown = values
  const owned = new Set<unknown>()
  for (const [path, { value }] of [...verdicts].sort((a, b) => a[0].length - b[0].length)) {
    if (Object.is(value, getPath(values, path))) continue
    if (!path.length) output = value
    else if (isObject(output)) output = withValueAt(output, path, clone(value), owned)
  }
  return output
}

/** The first message of each path, at one level. */
export function firstMessages(issues: readonly Issue[], level: Issue['level']): Errors {
  const first = new Map<string, string>()
  for (const issue of issues) {
    if (issue.level === level && !first.has(issue.path)) first.set(issue.path, issue.message)
  }
  return Object.fromEntries(first)
}

/** `output` is asked for only when the values are valid. */
export function toResult(issues: Issue[], values: object, output: () => unknown): CheckResult {
  const valid = issues.every(({ level }) => level === 'warning')
  return {
    valid,
    errors: firstMessages(issues, 'error'),
    warnings: firstMessages(issues, 'warning'),
    issues,
    values: valid ? output() : values,
  } as CheckResult
}
