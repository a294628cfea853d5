// Writes and reads patterns such as `YYYY-MM-DD HH:mm:ss`, whose tokens are those of Day.js.
import { monthNames, periodNames, weekdayNames } from './language'
import { exactly, fromDate, partsOf, toDate, weekdayOf, type Wall } from './wall'

const TOKEN = /\[[^\]]*]|YYYY|YY|M{1,4}|DD?|d{1,4}|HH?|hh?|mm?|ss?|SSS|ZZ?|[^]/g
/** The letters of a wall's parts, in their order. */
const LETTERS = 'YMDHmsS'

const tokensOf = (pattern: string): string[] => pattern.match(TOKEN) ?? []
const literal = (token: string): string => (token[0] === '[' ? token.slice(1, -1) || token : token)
const placeOf = (token: string): number => LETTERS.indexOf(token[0] === 'h' ? 'H' : token[0])

/** The first letter of each token, with no literal text in brackets. */
export const lettersOf = (pattern: string): string =>
  tokensOf(pattern).reduce((letters, token) => letters + token[0], '')

export const pad = (number: number, length = 2): string => `${number}`.padStart(length, '0')

function namesOf(token: string, pattern: string, language: string): string[] | undefined {
  const width = token[3] ? 'long' : 'short'
  if (/^MMM/.test(token)) return monthNames(language, width, pattern.includes('D'))
  if (/^dd/.test(token)) return weekdayNames(language, token[2] ? width : 'narrow')
  if (token === 'A') return periodNames(language)
  if (token === 'a') return periodNames(language).map((name) => name.toLowerCase())
  return undefined
}

function offsetOf(wall: Wall, mark: string): string {
  // Old offsets have seconds. Rounded up, midnight would be read back as the day before.
  const minutes = Math.floor((wall - +toDate(wall)) / 60_000)
  const size = Math.abs(minutes)
  return (minutes < 0 ? '-' : '+') + pad(Math.floor(size / 60)) + mark + pad(size % 60)
}

export function writePattern(wall: Wall, pattern: string, language: string): string {
  const parts = partsOf(wall)
  function write(token: string): string | number {
    const [letter] = token
    const [names, part] = [namesOf(token, pattern, language), parts[placeOf(token)]]
    if (letter === 'd') return names?.[weekdayOf(wall)] ?? weekdayOf(wall)
    if (names) return names[letter === 'M' ? part - 1 : +(parts[3] > 11)]
    if (letter === 'Z') return offsetOf(wall, token[1] ? '' : ':')
    if (part === undefined) return literal(token)
    return pad(letter === 'h' ? part % 12 || 12 : token === 'YY' ? part % 100 : part, token.length)
  }
  return tokensOf(pattern).map(write).join('')
}

/** The hour of the day, for one on a clock of twelve. */
export const hourOf = (hour: number, period: number): number =>
  hour > 12 ? (period ? hour : NaN) : (hour % 12) + period * 12

/** An instant that was written with its offset, as the device's clock shows it. */
export function fromOffset(wall: Wall, offset: string): Wall | undefined {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? []
  return fromDate(new Date(wall - (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * 60_000))
}

/** Reads just what `writePattern` writes. */
export function readPattern(text: string, pattern: string, language: string): Wall | undefined {
  const parts = [1970, 1, 1, 0, 0, 0, 0]
  let [rest, period, offset] = [text, -1, '']
  for (const token of tokensOf(pattern)) {
    const [names, place] = [namesOf(token, pattern, language), placeOf(token)]
    let found: string | undefined = literal(token)
    if (names) {
      found = names.filter((name) => rest.startsWith(name)).sort((a, b) => b.length - a.length)[0]
      if (place > 0) parts[place] = names.indexOf(found) + 1
      else if (token[0] !== 'd') period = names.indexOf(found)
    } else if (token[0] === 'Z') {
      found = offset = /^(Z|[+-]\d\d:?\d\d)/.exec(rest)?.[0] ?? 'Z'
    } else if (place >= 0 || token === 'd') {
      found = RegExp(`^\\d{${token[1] ? token.length : '1,2'}}`).exec(rest)?.[0]
      const number = Number(found)
      if (place >= 0) parts[place] = token === 'YY' ? number + (number > 68 ? 1900 : 2000) : number
    }
    if (found === undefined || !rest.startsWith(found)) return undefined
    rest = rest.slice(found.length)
  }
  if (period >= 0) parts[3] = hourOf(parts[3], period)
  const wall = rest ? undefined : exactly(parts)
  return offset && wall !== undefined ? fromOffset(wall, offset) : wall
}
