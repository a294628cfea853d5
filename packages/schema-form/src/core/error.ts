import { isRecord } from '@mortise/validator/values'
import { LIMITS } from './spec'
import type { ConfigNotice } from './types'

export const toLine = ({ path, reason }: ConfigNotice): string =>
  path ? `${path}: ${reason}` : reason

/** A definition that cannot be used. Its message names the place and the cause of each fault. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError'

  constructor(
    /** Such as `formItemList[2].type`. Empty for the definition as a whole. */
    readonly path: string,
    readonly reason: string,
    /** The faults after this first one. */
    readonly others: readonly ConfigNotice[] = [],
  ) {
    super([{ path, reason }, ...others].map(toLine).join('\n'))
  }
}

export function refuse(path: string, reason: string): never {
  throw new ConfigError(path, reason)
}

export const placeOf = (parent: string, key: string | number): string =>
  typeof key === 'number' ? `${parent}[${key}]` : parent ? `${parent}.${key}` : key

export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing'
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}

/** Refuses what is not plain data, or too much of it, before anything else walks it. */
export function checkData(root: unknown): void {
  let left = LIMITS.values
  function visit(value: unknown, path: string, depth: number): void {
    if (--left < 0) refuse('', `the definition holds more than ${LIMITS.values} values`)
    if (depth > LIMITS.depth)
      refuse(
        `${path.slice(0, 60)}…`,
        `contains itself, or nests deeper than ${LIMITS.depth} levels`,
      )
    if (Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) visit(value[at], placeOf(path, at), depth + 1)
    } else if (isRecord(value)) {
      for (const key of Object.keys(value)) visit(value[key], placeOf(path, key), depth + 1)
    } else if (
      value != null &&
      !['string', 'boolean'].includes(typeof value) &&
      !Number.isFinite(value)
    ) {
      refuse(path, 'must be plain JSON data')
    }
  }
  visit(root, '', 0)
}

const MOST_FAULTS = 20

/** Gathers the faults of several checks, so that a person can mend them in one go. */
export function checkAll<T>(all: Iterable<T>, check: (each: T) => void): void {
  const faults: ConfigNotice[] = []
  for (const each of all) {
    try {
      check(each)
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      faults.push({ path: error.path, reason: error.reason }, ...error.others)
      if (faults.length >= MOST_FAULTS) break
    }
  }
  const [first, ...others] = faults.slice(0, MOST_FAULTS)
  if (first) throw new ConfigError(first.path, first.reason, others)
}
