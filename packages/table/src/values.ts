import type { TableRow } from './column-types'

/** Gives a function that reads a path such as `customer.name` or `lines[0].price`. */
export function readerOf(path: string | undefined): (row: TableRow) => unknown {
  if (!path) return () => undefined
  const keys = path.match(/[^.[\]]+/g) ?? []
  if (keys.length < 2) return (row) => row?.[path]
  return (row) => keys.reduce((at, key) => at?.[key] as TableRow, row) ?? row?.[path]
}

export const toText = (value: unknown): string => (value == null ? '' : String(value))

/** For a prop that is a value or a function that gives it. */
export const given = <Place>(prop: unknown, place: Place): unknown =>
  typeof prop === 'function' ? prop(place) : prop

const DECIMAL = /^[+-]?\d+(\.\d+)?$/

/** Servers send money as text. */
export const toNumber = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value)) ? +value : NaN

/** With as many decimals as the longest has. Nothing unless all that are filled are numbers. */
export function sumOf(values: unknown[]): string {
  const filled = values.filter((value) => (value ?? '') !== '')
  const sum = filled.reduce((total: number, value) => total + toNumber(value), 0)
  if (!filled.length || Number.isNaN(sum)) return ''
  const decimals = filled.reduce(
    (most: number, value) => Math.max(most, `${value}`.split('.')[1]?.length ?? 0),
    0,
  )
  const text = sum.toFixed(Math.min(decimals, 10))
  return filled.some((value) => typeof value === 'string') ? text : `${+text}`
}
