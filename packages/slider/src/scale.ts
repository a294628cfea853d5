import type { SliderProps } from './types'

/** More dots than this would only thicken the track. */
const MOST_STOPS = 100

export interface Scale {
  min: number
  max: number
  step: number
  /** Where a value lies on the track, from 0 to 1. */
  shareOf(value: number): number
  /** The nearest step. */
  snap(value: number): number
  /** From between two steps, the first move only reaches the next of them. */
  stepFrom(value: number, times: number): number
  stops(): number[]
}

export function toNumber(given: unknown): number | undefined {
  const number = typeof given === 'string' && given.trim() ? Number(given) : given
  return Number.isFinite(number) ? (number as number) : undefined
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value))

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e')
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100)
}

export function scaleOf(props: SliderProps): Scale {
  const min = toNumber(props.min) ?? 0
  const max = Math.max(min, toNumber(props.max) ?? 100)
  const step = Math.abs(toNumber(props.step) || 1)
  const decimals = Math.max(decimalsOf(min), decimalsOf(step))
  // Rounded, or 0.3 would lie a hair short of three steps of 0.1.
  const indexOf = (value: number): number => Number(((value - min) / step).toFixed(6))
  const last = Math.floor(indexOf(max))
  const valueAt = (index: number): number =>
    Number((min + clamp(index, 0, last) * step).toFixed(decimals)) || 0

  return {
    min,
    max,
    step,
    shareOf: (value) => clamp((value - min) / (max - min) || 0, 0, 1),
    snap: (value) => valueAt(Math.round(indexOf(value))),
    stepFrom: (value, times) => valueAt(Math[times > 0 ? 'floor' : 'ceil'](indexOf(value)) + times),
    stops: () =>
      Array.from({ length: last > MOST_STOPS ? 0 : last }, (_, at) => valueAt(at + 1)).filter(
        (value) => value < max,
      ),
  }
}
