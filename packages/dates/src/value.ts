// Between a wall and what the app's model holds.
import { fromOffset, readPattern, writePattern } from './pattern'
import type { DateValue, Kind } from './types'
import { exactly, fromDate, toDate, type Wall } from './wall'

export const ISO: Record<Kind, string> = {
  year: 'YYYY',
  month: 'YYYY-MM',
  date: 'YYYY-MM-DD',
  datetime: 'YYYY-MM-DDTHH:mm:ss',
  time: 'HH:mm:ss',
}

const ISO_TEXT =
  /^(?:(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?)?(?:(?:^|[T ])(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?$/

export const isBlank = (value: unknown): value is '' | null | undefined => (value ?? '') === ''

function readIso(text: string): Wall | undefined {
  const match = ISO_TEXT.exec(text)
  if (!match) return undefined
  const [, year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, rest = '', offset] =
    match
  const wall = exactly(
    [year, month, day, hour, minute, second, rest.padEnd(4, '0').slice(1, 4)].map(Number),
  )
  return offset && wall !== undefined ? fromOffset(wall, offset) : wall
}

/** Takes a text in the format or in ISO, a timestamp or a `Date`, whatever the format is. */
export function readValue(value: unknown, format: string, language: string): Wall | undefined {
  if (isBlank(value)) return undefined
  const text = `${value}`
  if (typeof value === 'object') return fromDate(new Date(+value))
  const isStamp = /^x$/i.test(format) && typeof value === 'number'
  const written = isStamp ? undefined : (readPattern(text, format, language) ?? readIso(text))
  if (written !== undefined || !(isStamp || /^-?\d{9,}$/.test(text))) return written
  return fromDate(new Date(+text * (format === 'X' ? 1000 : 1)))
}

export function writeValue(wall: Wall, format: string, language: string): DateValue {
  if (format === 'Date') return toDate(wall)
  if (format === 'x') return +toDate(wall)
  if (format === 'X') return Math.floor(+toDate(wall) / 1000)
  return writePattern(wall, format, language)
}
