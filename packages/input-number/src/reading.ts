import { add, round, toMultiple } from './decimal'
import { parseNumber, type Notation } from './notation'
import type { InputNumberProps } from './types'

/** What a typed text means. */
export interface Reading {
  /** The number, in range or not. */
  typed?: number
  /** What the model gets. */
  value: number | null
  problem?: 'unreadable' | 'min' | 'max'
}

/** The nearest number that the props allow. */
export function fit(number: number, props: InputNumberProps): number {
  const [min, max] = [props.min ?? -Infinity, props.max ?? Infinity]
  const within = (each: number): number =>
    Math.min(max, Math.max(min, round(each, props.precision ?? undefined)))
  const step = Math.abs(props.step ?? 1)
  if (!props.stepStrictly || !step) return within(number)
  const nearest = toMultiple(within(number), step)
  return within(add(nearest, step, nearest > max ? -1 : nearest < min ? 1 : 0))
}

function clearedValue(props: InputNumberProps): number | null {
  const { valueOnClear: given } = props
  const value = parseFloat(`${given === 'min' || given === 'max' ? props[given] : given}`)
  return Number.isFinite(value) ? value : null
}

export function read(input: string, notation: Notation, props: InputNumberProps): Reading {
  const { min, max, prepend, append, precision } = props
  let text = input.trim()
  if (!text) return { value: clearedValue(props) }
  // A pasted amount may bring its unit along.
  if (prepend && text.startsWith(prepend)) text = text.slice(prepend.length)
  if (append && text.endsWith(append)) text = text.slice(0, -append.length)

  const typed = parseNumber(text, notation)
  if (typed === undefined) return { value: null, problem: 'unreadable' }
  if (props.clamp) return { typed, value: fit(typed, props) }
  const value = round(typed, precision ?? undefined)
  if (value < (min ?? -Infinity)) return { typed, value: null, problem: 'min' }
  if (value > (max ?? Infinity)) return { typed, value: null, problem: 'max' }
  return { typed, value: fit(value, props) }
}
