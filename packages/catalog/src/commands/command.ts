import type { ParseArgsConfig } from 'node:util'
import { refuse } from '../errors'
import { openCatalog } from '../open'
import type { Catalog } from '../types'

export interface Given {
  operands: string[]
  /** Those that stand before `--routes`. */
  leading: string[]
  options: Record<string, string | undefined> & { db: string }
  /** Options that take no value. */
  has(flag: string): boolean
  /** Prints the value with `--json`, and else the lines. */
  print(value: unknown, lines: string[]): void
}

export interface Command {
  /** Its operands and options, and under that what it does. */
  usage: string
  options?: ParseArgsConfig['options']
  run(given: Given): Promise<void> | void
}

export const TEXT = { type: 'string' } as const
export const FLAG = { type: 'boolean' } as const

export const needed = (value: string | undefined, what: string): string =>
  value || refuse(`Give ${what}. --help shows how`)

export function toCount(text: string | undefined, option: string): number | undefined {
  if (text === undefined) return undefined
  return /^\d{1,5}$/.test(text)
    ? Number(text)
    : refuse(`${option} takes a whole number, and got "${text}"`)
}

export async function withCatalog<T>(
  { options }: Given,
  work: (catalog: Catalog) => Promise<T>,
  create = false,
): Promise<T> {
  const catalog = await openCatalog(options.db, { create, token: options.token })
  try {
    return await work(catalog)
  } finally {
    await catalog.close()
  }
}
