import type { Rules } from './rules'
import { readTyped } from './typed'
import type { DateValue, PickerValue } from './types'
import { isBlank, writeValue } from './value'
import { DATE, DAY, exactly, now, partsOf, startOf, timeOf, wallOf, type Wall } from './wall'

/** What one input holds. */
export interface Entry {
  text: string
  wall?: Wall
  isAmbiguous?: boolean
  /** The model's own value, for as long as the person has not touched this end. */
  given?: DateValue
}

export interface Problem {
  end: number
  key:
    | 'unreadableDate'
    | 'unreadableTime'
    | 'ambiguous'
    | 'min'
    | 'max'
    | 'unavailable'
    | 'half'
    | 'order'
  params?: Record<string, string>
}

export const entryOf = (rules: Rules, wall?: Wall): Entry => ({
  text: wall === undefined ? '' : rules.show(wall),
  wall,
})

/** A value that cannot be read shows as it came. */
export const entriesOf = (rules: Rules, value: PickerValue | undefined): Entry[] =>
  rules.ends.map((end) => {
    const given = [value].flat()[end]
    if (isBlank(given)) return { text: '' }
    const wall = rules.read(given)
    return { text: wall === undefined ? `${given}` : rules.show(wall), wall, given }
  })

export function typedEntry(rules: Rules, text: string, end: number): Entry {
  const { wall, hasTime, isAmbiguous } = readTyped(text, rules.kind, rules.pattern, rules.language)
  if (wall === undefined) return { text, isAmbiguous }
  if (rules.kind === 'time') return { text, wall: timeOf(wall) }
  return { text, wall: hasTime ? wall : wall + (rules.defaultTime(end) ?? 0) }
}

/** Two digits that were left as they stood still mean the same year. */
export function inCenturyOf(before: Entry | undefined, entry: Entry): Entry {
  if (before?.wall === undefined || entry.wall === undefined) return entry
  const [[year], [typed, ...rest]] = [partsOf(before.wall), partsOf(entry.wall)]
  const isKept = (year - typed) % 100 === 0 && !entry.text.includes(`${typed}`)
  return isKept ? { ...entry, wall: exactly([year, ...rest]) } : entry
}

export function problemOf(rules: Rules, entries: Entry[]): Problem | undefined {
  const isTime = rules.kind === 'time'
  for (const [end, { text, wall, isAmbiguous, given }] of entries.entries()) {
    if (wall === undefined) {
      if (!text.trim()) continue
      const key = isAmbiguous ? 'ambiguous' : isTime ? 'unreadableTime' : 'unreadableDate'
      return { end, key, params: { example: rules.show(wallOf([2026, 12, 31, 14, 30])) } }
    }
    const key = given === undefined && rules.refusal(wall, end)
    if (!key) continue
    const shown = rules.show(key === 'unavailable' ? wall : rules.limits[+(key === 'max')])
    return { end, key, params: { limit: shown, value: shown } }
  }
  if (!rules.isRange) return undefined
  const [from, to] = entries.map(({ wall }) => wall)
  if ((from === undefined) !== (to === undefined)) return { end: +(to === undefined), key: 'half' }
  const isTouched = entries.some(({ given }) => given === undefined)
  return !isTime && isTouched && to! < from! ? { end: 1, key: 'order' } : undefined
}

/** For entries that have no problem. `day` is the one that a time belongs to, where it has any. */
export function valueOf(rules: Rules, entries: Entry[], day?: Wall): PickerValue {
  if (entries[0].wall === undefined) return null
  const values = entries.map(({ wall, given }) => {
    let whole = wall!
    if (rules.kind === 'time')
      whole += (day || startOf(now(), DATE)) + (whole < entries[0].wall! ? DAY : 0)
    const written = writeValue(whole, rules.valueFormat, rules.language)
    // In the hour that autumn repeats, writing an untouched end anew could move it.
    const isKept =
      typeof given === typeof written && rules.readWhole(given) === rules.readWhole(written)
    return isKept ? given! : written
  })
  return rules.isRange ? values : values[0]
}
