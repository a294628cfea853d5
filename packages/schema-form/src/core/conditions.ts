import { getPath, splitPath } from '@mortise/validator/values'
import { isUnanswered, isEmpty, isEqual } from './data'
import type { Comparison, Condition } from './types'

/** The path of another field, as seen from `own`: `*` is the row that it is in, and `^` a step up. */
export function pathFrom(field: string, own: readonly string[]): string[] {
  const keys = splitPath(field)
  const up = keys.lastIndexOf('^') + 1
  return up
    ? [...own.slice(0, -up), ...keys.slice(up)]
    : keys.map((key, at) => (key === '*' ? own[at] : key))
}

const isSame = (a: unknown, b: unknown): boolean =>
  (isUnanswered(a) && isUnanswered(b)) || isEqual(a, b)

function compare({ op, value }: Comparison, actual: unknown): boolean {
  if (op === 'empty' || op === 'filled') return isEmpty(actual) === (op === 'empty')
  if (op === 'eq' || op === 'ne') return isSame(actual, value) === (op === 'eq')
  if (op === 'in') return (value as unknown[]).some((each) => isSame(actual, each))
  if (op === 'includes') {
    if (typeof actual === 'string') return actual.includes(`${value}`)
    return Array.isArray(actual) && actual.some((each) => isSame(each, value))
  }
  // Numbers with numbers, and texts such as dates with texts. A blank is neither more nor less.
  if (isUnanswered(actual) || typeof actual !== typeof value) return false
  const [a, b] = [actual, value] as number[]
  return { gt: a > b, gte: a >= b, lt: a < b, lte: a <= b }[op]
}

export function holds(condition: Condition, values: unknown, own: readonly string[]): boolean {
  if (typeof condition === 'boolean') return condition
  const test = (each: Condition): boolean => holds(each, values, own)
  const { all, any, not } = condition as { all?: Condition[]; any?: Condition[]; not?: Condition }
  if (all) return all.every(test)
  if (any) return any.some(test)
  if (not !== undefined) return !test(not)
  return compare(
    condition as Comparison,
    getPath(values, pathFrom((condition as Comparison).field, own)),
  )
}
