import { CalendarDateTime, getLocalTimeZone } from '@internationalized/date'

/**
 * What a calendar and a clock on the wall show, counted in milliseconds as if that were UTC. It has
 * no zone and no daylight saving, so every day is as long as the next. A bare time is on day 0.
 */
export type Wall = number

/** A place in `partsOf`: the year, the month or the day. */
export type Unit = 0 | 1 | 2
export const YEAR = 0
export const MONTH = 1
export const DATE = 2

export const HOUR = 3_600_000
export const DAY = 86_400_000

/** Parts that are too large carry over. */
export function wallOf([year, month = 1, day = 1, ...time]: number[]): Wall {
  // `Date.UTC` would take the year 26 for 1926.
  return Date.UTC(1970, 0, 1, ...time) + new Date(0).setUTCFullYear(year, month - 1, day)
}

/** Year, month from 1, day, hour, minute, second and millisecond. */
export const partsOf = (wall: Wall): number[] =>
  new Date(wall)
    .toISOString()
    .match(/^-?\d+|\d+/g)!
    .map(Number)

/** Nothing for parts that do not exist, such as 30 February. */
export function exactly(parts: number[]): Wall | undefined {
  const wall = wallOf(parts)
  const found = Number.isNaN(wall) ? [] : partsOf(wall)
  return parts.every((part, at) => part === found[at]) ? wall : undefined
}

export const timeOf = (wall: Wall): number => ((wall % DAY) + DAY) % DAY
export const weekdayOf = (wall: Wall): number => new Date(wall).getUTCDay()
export const startOf = (wall: Wall, unit: Unit): Wall => wallOf(partsOf(wall).slice(0, unit + 1))

/** A month after 31 January is the last day of February. */
export function add(wall: Wall, unit: Unit, count: number): Wall {
  const parts = partsOf(wall)
  parts[unit] += count
  const last = wallOf([parts[YEAR], parts[MONTH] + 1, 0]) + timeOf(wall)
  return unit === DATE ? wallOf(parts) : Math.min(wallOf(parts), last)
}

export function fromDate(date: Date): Wall | undefined {
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()]
  const time = [date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()]
  return exactly([...day, ...time])
}

export const now = (): Wall => fromDate(new Date())!

/** In the device's zone. A time that daylight saving skips moves, but never to another day. */
export function toDate(wall: Wall): Date {
  const [year, month, day, ...time] = partsOf(wall)
  const [local, zone] = [new CalendarDateTime(year, month, day, ...time), getLocalTimeZone()]
  const date = local.toDate(zone)
  return date.getDate() === day ? date : local.toDate(zone, 'earlier')
}
