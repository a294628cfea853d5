import { round } from './decimal'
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

export function read(input: string, notation: Notation, props: InputNumberProps): Reading {
  const { min, max, prepend, append, precision } = props
  let text = input.trim()
  if (!text) return { value: null }
  // A pasted amount may bring its unit along.
  if (prepend && text.startsWith(prepend)) text = text.slice(prepend.length)
  if (append && text.endsWith(append)) text = text.slice(0, -append.length)

  const typed = parseNumber(text, notation)
  if (typed === undefined) return { value: null, problem: 'unreadable' }
  const value = round(typed, precision ?? undefined)
  if (value < (min ?? -Infinity)) return { typed, value: null, problem: 'min' }
  if (value > (max ?? Infinity)) return { typed, value: null, problem: 'max' }
  return { typed, value }
}
