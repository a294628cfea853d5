import type { Verdict } from './engine-types'
import { getPath, isObject, setPath } from './path'
import type { Values } from './path-types'
import type { CheckResult, Errors, Issue } from './types'
import { snapshot } from './values'

/** Lays transformed values over a copy, the outer ones first. The path `[]` replaces the whole. */
export function applyOutputs(values: Values, verdicts: [readonly string[], Verdict][]): unknown {
  let output: unknown = snapshot(values)
  for (const [path, { value }] of [...verdicts].sort((a, b) => a[0].length - b[0].length)) {
    if (Object.is(value, getPath(values, path))) continue
    if (!path.length) output = value
    else if (isObject(output)) setPath(output, path, value)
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
