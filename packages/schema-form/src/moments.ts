// A native input knows no time zone. These subtypes hold one, as JSON Schema's formats ask.
const pad = (number: number, length = 2): string => `${number}`.padStart(length, '0')

const dayOf = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`

function offsetOf(date: Date): string {
  const minutes = Math.round(-date.getTimezoneOffset())
  return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(minutes) / 60))}:${pad(Math.abs(minutes) % 60)}`
}

/** A time alone is read as today's. */
const toDate = (text: string, subtype: string): Date =>
  new Date(subtype === 'offset' ? `${dayOf(new Date())}T${text}` : text)

export const isZoned = (subtype: unknown): subtype is string =>
  subtype === 'date-time' || subtype === 'utc' || subtype === 'offset'

/** The value as the native input shows it, in the person's own zone. */
export function toLocal(value: unknown, subtype: string): string {
  const date = toDate(`${value}`, subtype)
  if (!value || Number.isNaN(+date)) return ''
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}`
  return subtype === 'offset' ? time : `${dayOf(date)}T${time}`
}

/** A value that had no offset, as Pydantic's often has none, gets none. */
export function toZoned(local: string, subtype: string, before: unknown): string {
  const date = toDate(local, subtype)
  if (!local || Number.isNaN(+date)) return local
  // The input shows no seconds, so they stay as they were.
  const seconds = /:\d\d:/.test(local)
    ? ''
    : (/(?<=\d:\d\d):\d\d(\.\d+)?/.exec(`${before}`)?.[0] ?? ':00')
  if (subtype === 'utc') return `${date.toISOString().slice(0, seconds ? 16 : 19)}${seconds}Z`
  const isNaive =
    typeof before === 'string' && /:\d\d(\.\d+)?$/.test(before) && !/[+-]\d\d:\d\d$/.test(before)
  return `${local}${seconds}${isNaive ? '' : offsetOf(date)}`
}
