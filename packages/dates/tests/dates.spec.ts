/** @jest-environment node */
import {
  DAY,
  ISO,
  localPattern,
  readTyped,
  readValue,
  startOf,
  timeOf,
  wallOf,
  weekStart,
  writePattern,
  writeValue,
  type Kind,
} from '@mortise/dates/internal'
import fc from 'fast-check'

const LANGUAGES = 'en zh-CN zh-TW ja ko es fr de pt-BR ru ar'.split(' ')
const seconds = fc
  .integer({ min: wallOf([1000]) / 1000, max: wallOf([9999]) / 1000 })
  .map((each) => each * 1000)
// Noon is in no zone's skipped hour.
const noons = fc.integer({ min: 400, max: 30_000 }).map((day) => (day + 0.5) * DAY)
const holds = (walls: fc.Arbitrary<number>, check: (wall: number) => void) =>
  fc.assert(fc.property(walls, check), { seed: 14, numRuns: 25 })

describe.each(LANGUAGES)('in %s', (language) => {
  it('reads what it shows, in other digits and with other spacing too', () => {
    const date = localPattern(language, true)
    holds(seconds, (wall) => {
      const cases: [Kind, string, number][] = [
        ['year', 'YYYY', startOf(wall, 0)],
        ['month', localPattern(language, false), startOf(wall, 1)],
        ['date', date, startOf(wall, 2)],
        ['date', 'D MMMM YYYY', startOf(wall, 2)],
        ['datetime', `${date} HH:mm:ss`, wall],
        ['time', 'h:mm:ss A', timeOf(wall)],
      ]
      for (const [kind, pattern, expected] of cases) {
        const text = writePattern(wall, pattern, language)
        const arabic = text.replace(/\d/g, (digit) => String.fromCharCode(0x660 + +digit))
        for (const typed of [text, arabic, text.replace(/ /g, '  ')])
          expect([typed, readTyped(typed, kind, pattern, language).wall]).toEqual([typed, expected])
      }
    })
  })

  it('reads what it writes, in every value format', () => {
    const formats = [
      ...Object.values(ISO).slice(2, 4),
      'x',
      'X',
      'Date',
      'YYYYMMDD',
      'DD/MM/YYYY hh:mm:ss.SSS a',
      'ddd, D MMM YYYY [at] H:m',
      'YYYY-MM-DDTHH:mm:ssZ',
    ]
    holds(noons, (wall) => {
      for (const format of formats) {
        const read = readValue(writeValue(wall, format, language), format, language)
        expect([format, read]).toEqual([
          format,
          /[hx]|Date/i.test(format) ? wall : startOf(wall, 2),
        ])
      }
    })
  })
})

it.each<[string, Kind, string, string]>([
  ['de', 'date', '8.3.2026|2026/3/8|20260308|08032026|8. März 2026', '2026-03-08'],
  ['en', 'date', '3/8/2026|March 8th, 2026|8 mar 2026|2026-3-8|03082026', '2026-03-08'],
  ['en', 'date', '25.3.2026', '2026-03-25'],
  ['en', 'date', '8.3.2026', 'ambiguous'],
  ['zh-CN', 'date', '8/3/2026', 'ambiguous'],
  [
    'zh-CN',
    'datetime',
    '2026年3月8日下午2点30分|２０２６／３／８ １４：３０|2026-03-08T14:30',
    '2026-03-08T14:30:00',
  ],
  ['ru', 'date', '8 марта 2026 г.', '2026-03-08'],
  [
    'en',
    'date',
    '2/30/2026|2/29/2027|13/3/2026|3/8/26|3/8|soon|3/8/2026 4|3/8/2026?|ju 8 2026',
    'wrong',
  ],
  ['en', 'month', '3/2026|2026-3|202603|mar 2026', '2026-03'],
  ['en', 'time', '21:30|2130|9.30pm|9:30 P.M.|21h30|213000', '21:30:00'],
  ['en', 'time', '12am|0', '00:00:00'],
  ['en', 'time', '24:00|9:60|13am|pm|1:2:3:4|1234567', 'wrong'],
])('in %s a %s typed as %s is %s', (language, kind, texts, expected) => {
  const pattern = kind === 'time' ? ISO.time : localPattern(language, kind !== 'month')
  for (const text of texts.split('|')) {
    const { wall, isAmbiguous } = readTyped(text, kind, pattern, language)
    const result = isAmbiguous
      ? 'ambiguous'
      : wall === undefined
        ? 'wrong'
        : writePattern(wall, ISO[kind], 'en')
    expect([text, result]).toEqual([text, expected])
  }
})

it('takes any form of value under any format, and no value that does not exist', () => {
  const date = new Date(2026, 2, 8, 12)
  for (const value of [date, +date, `${+date}`, date.toISOString(), '2026-03-08 12:00'])
    expect(readValue(value, 'DD.MM.YYYY', 'en')).toBe(wallOf([2026, 3, 8, 12]))
  for (const value of ['', null, '2026-02-30', 'never', new Date(NaN), 1e20, {}])
    expect(readValue(value, 'x', 'en')).toBeUndefined()
})

it('knows the start of the week where Intl does not', () => {
  const known = LANGUAGES.map(weekStart)
  const Real = Intl.Locale
  const spy = jest
    .spyOn(Intl, 'Locale')
    .mockImplementation((tag) => ({ maximize: () => new Real(tag).maximize() }) as never)
  const guessed = LANGUAGES.map(weekStart)
  spy.mockRestore()
  expect(guessed).toEqual(known)
  expect(new Set(known)).toEqual(new Set([0, 1, 6]))
})
