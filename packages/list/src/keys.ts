// Where a key leads in a list. Each gives the index of a row that is not disabled, or -1.
import { fold } from './fold'

type Rows = readonly { disabled?: boolean }[]

const JUMPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
}

/** Letters typed within this many milliseconds of each other make one word. */
const TYPEAHEAD_PAUSE = 700

export const isMoveKey = (key: string): boolean => Object.hasOwn(JUMPS, key)

/** Past a disabled row it goes on, and at the end of the list it stays, unless it `wraps`. */
export function indexAfterKey(
  rows: Rows,
  from: number,
  key: string,
  { wraps = false } = {},
): number {
  const jump = JUMPS[key]
  const direction = Math.sign(jump)
  const target = Math.max(0, Math.min(rows.length - 1, from + jump))
  const enabledFrom = (start: number, step: number): number => {
    let at = start
    while (rows[at]?.disabled) at += step
    return rows[at] ? at : -1
  }
  const onward = enabledFrom(target, direction)
  if (wraps && Math.abs(jump) === 1 && (onward < 0 || onward === from)) {
    return enabledFrom(direction > 0 ? 0 : rows.length - 1, direction)
  }
  return onward < 0 ? enabledFrom(target, -direction) : onward
}

export interface Typeahead<Row> {
  /** A word is under way, so that a space belongs to it. */
  isInWord(): boolean
  endWord(): void
  /** `from` is the current row, or -1. The same letter again steps through the rows that start with it. */
  type(letter: string, rows: readonly Row[], from: number): number
}

export function createTypeahead<Row extends Rows[number]>(
  foldedLabel: (row: Row) => string,
): Typeahead<Row> {
  let word = ''
  let typedAt = -Infinity
  const isInWord = (): boolean => Date.now() - typedAt < TYPEAHEAD_PAUSE

  return {
    isInWord,
    endWord: () => (typedAt = -Infinity),
    type(letter, rows, from) {
      word = (isInWord() ? word : '') + fold(letter)
      typedAt = Date.now()
      const isOneLetter = [...word].every((each) => each === word[0])
      const start = isOneLetter ? from + 1 : Math.max(0, from)
      for (let offset = 0; offset < rows.length; offset++) {
        const at = (start + offset) % rows.length
        const matches = foldedLabel(rows[at]).startsWith(isOneLetter ? word[0] : word)
        if (matches && !rows[at].disabled) return at
      }
      return -1
    },
  }
}
