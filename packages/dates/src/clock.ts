// The hours, minutes and seconds that a panel offers.
import { languageTag } from '@mortise/locale/internal'
import { upTo } from './language'
import { lettersOf, pad, writePattern } from './pattern'
import type { Rules } from './rules'
import { HOUR, partsOf, timeOf, type Wall } from './wall'

export interface ClockColumn {
  name: string
  chosen: number
  options: { label: string; wall: Wall; isOff: boolean }[]
}

const STEPS = [HOUR, 60_000, 1000]
const FIELDS = ['hour', 'minute', 'second']

/** A column for each part that the format shows. */
const placesOf = ({ pattern }: Rules): number[] =>
  upTo(lettersOf(pattern).includes('s') ? 3 : /h/i.test(pattern) && !pattern.includes('m') ? 1 : 2)

/** Without the parts that do not show. */
export const trimClock = (rules: Rules, wall: Wall): Wall =>
  wall - (timeOf(wall) % STEPS[placesOf(rules).length - 1])

function optionsAt(rules: Rules, wall: Wall, place: number, end: number): ClockColumn['options'] {
  const [step, chosen] = [STEPS[place], partsOf(wall)[place + 3]]
  const off = rules.offNumbers(wall, place, end)
  const isTwelve = !place && lettersOf(rules.pattern).includes('h')
  return upTo(place ? 60 : 24).map((number) => {
    const moved = wall + (number - chosen) * step
    const from = moved - (timeOf(moved) % step)
    return {
      label: isTwelve ? writePattern(moved, 'h A', rules.language) : pad(number),
      wall: moved,
      isOff: off.includes(number) || !!rules.beyond(from, from + step - 1),
    }
  })
}

export function clockColumns(rules: Rules, wall: Wall, end: number): ClockColumn[] {
  const names = new Intl.DisplayNames(languageTag(rules.language), { type: 'dateTimeField' })
  return placesOf(rules).map((place) => ({
    name: names.of(FIELDS[place])!,
    chosen: partsOf(wall)[place + 3],
    options: optionsAt(rules, wall, place, end),
  }))
}

/** Moves each part that is not allowed to the nearest that is, so that a pick is always a value. */
export const fitClock = (rules: Rules, wall: Wall, end: number): Wall =>
  placesOf(rules).reduce((near, place) => {
    const allowed = optionsAt(rules, near, place, end).flatMap((each) =>
      each.isOff ? [] : each.wall,
    )
    return allowed.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0] ?? near
  }, wall)
