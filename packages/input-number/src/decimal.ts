// `BigInt()` and no literals, which a build for an older target refuses.
import { toPlain } from './notation'

const decimalsOf = (value: number): number => toPlain(value).split('.')[1]?.length ?? 0

function scaled(value: number, decimals: number): bigint {
  const [whole, fraction = ''] = toPlain(value).split('.')
  return BigInt(whole + fraction.padEnd(decimals, '0'))
}

/** `value + step × times` in decimal arithmetic, where 0.1 + 0.2 is 0.3. */
export function add(value: number, step: number, times: number): number {
  const decimals = Math.max(decimalsOf(value), decimalsOf(step))
  return Number(`${scaled(value, decimals) + scaled(step, decimals) * BigInt(times)}e-${decimals}`)
}

/** Rounds halves away from zero, by the decimal digits: 1.005 gives 1.01. */
export function round(value: number, precision: number | undefined): number {
  const extra = decimalsOf(value) - (precision ?? Infinity)
  if (extra <= 0) return value
  const unit = BigInt(10) ** BigInt(extra)
  const half = (value < 0 ? -unit : unit) / BigInt(2)
  return Number(`${(scaled(value, decimalsOf(value)) + half) / unit}e-${precision}`)
}

/** The nearest multiple of a positive step. Halves go away from zero. */
export function toMultiple(value: number, step: number): number {
  const decimals = Math.max(decimalsOf(value), decimalsOf(step))
  const unit = scaled(step, decimals)
  const times =
    (BigInt(2) * scaled(value, decimals) + (value < 0 ? -unit : unit)) / (BigInt(2) * unit)
  return Number(`${times * unit}e-${decimals}`)
}
