import { CalendarDate, getDayOfWeek } from '@internationalized/date'
import { languageTag } from '@mortise/locale/internal'
import { HOUR, wallOf, type Wall } from './wall'

type Options = Intl.DateTimeFormatOptions

const formats: Record<string, Intl.DateTimeFormat> = /* @__PURE__ */ Object.create(null)

// Latin digits always: engines differ in what they choose for Arabic.
const formatOf = (language: string, options: Options): Intl.DateTimeFormat =>
  (formats[language + JSON.stringify(options)] ??= new Intl.DateTimeFormat(languageTag(language), {
    ...options,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  }))

export const inWords = (wall: Wall, language: string, options: Options): string =>
  formatOf(language, options).format(wall)

const partOf = (wall: Wall, language: string, options: Options, name: string): string =>
  formatOf(language, options)
    .formatToParts(wall)
    .find(({ type }) => type === name)!.value

export const upTo = (length: number): number[] => [...Array(length).keys()]

/** Beside a day, some languages decline the name. */
export const monthNames = (language: string, month: 'long' | 'short', hasDay?: boolean): string[] =>
  upTo(12).map((at) => {
    const wall = wallOf([2000, at + 1])
    const declined = hasDay && partOf(wall, language, { month, day: 'numeric' }, 'month')
    return declined && !+declined ? declined : inWords(wall, language, { month })
  })

/** From Sunday. */
export const weekdayNames = (language: string, weekday: Options['weekday']): string[] =>
  upTo(7).map((at) => inWords(wallOf([2023, 1, at + 1]), language, { weekday }))

/** The words for AM and PM. */
export const periodNames = (language: string): string[] =>
  [9, 15].map((hour) =>
    partOf(hour * HOUR, language, { hour: 'numeric', hour12: true }, 'dayPeriod'),
  )

const TOKENS: Record<string, string> = { year: 'YYYY', month: 'MM', day: 'DD' }
const patterns: Record<string, string> = /* @__PURE__ */ Object.create(null)

/** How the language writes a day, or a month, in digits: `DD.MM.YYYY`. */
export const localPattern = (language: string, hasDay: boolean): string =>
  (patterns[language + hasDay] ??= formatOf(language, {
    year: 'numeric',
    month: '2-digit',
    day: hasDay ? '2-digit' : undefined,
  })
    .formatToParts(0)
    .map(
      ({ type, value }) =>
        TOKENS[type] ?? value.replace(/\p{Cf}/gu, '').replace(/[a-z]+/gi, '[$&]'),
    )
    .join(''))

/** 0 is Sunday. */
export const weekStart = (language: string): number =>
  (7 - getDayOfWeek(new CalendarDate(2023, 1, 1), languageTag(language))) % 7
