/** @jest-environment node */
import fc from 'fast-check'
import { add, round } from '../src/decimal'
import { formatNumber, notationOf, parseNumber } from '../src/notation'

const read = (text: string, locale: string) => parseNumber(text, notationOf(locale))

it.each([
  ['en', '1,234.5', 1234.5],
  ['de', '1.234,5', 1234.5],
  ['fr', '1 234,5', 1234.5],
  ['fr', '1\u202f234\u00a0567,5', 1234567.5],
  ['en', '1.234,5', 1234.5],
  ['en', '1,234', 1234],
  ['de', '1,234', 1.234],
  ['de', '1.234', 1234],
  ['fr', '1.5', 1.5],
  ['fr', '0.125', 0.125],
  ['en', '12,34,567.5', 1234567.5],
  ['de-CH', '1’234.5', 1234.5],
  ['ja', '　－１，２３４．５　', -1234.5],
  ['zh-CN', '1。5', 1.5],
  ['ar', '١٬٢٣٤٫٥', 1234.5],
  ['en', '\u200e−5', -5],
  ['en', ' +007 ', 7],
  ['en', '.5', 0.5],
  ['en', '100.', 100],
  ['en', '100.00', 100],
  ['en', '-0', 0],
])('in %s reads %j as %d', (locale, text, number) => {
  expect(read(text, locale)).toBe(number)
})

it.each(
  [
    ['en', '1,5'],
    ['en', '0,123'],
    ['en', '1,23,4'],
    ['de', '1.5'],
    ['fr', '1.234'],
    ['en', '1.2.3'],
    ['en', '1 2'],
    ['en', '1,234 567'],
    ['en', '12abc'],
    ['en', '1e3'],
    ['en', '0x10'],
    ['en', '10²'],
    ['en', '½'],
    ['en', '5-'],
    ['en', '(5)'],
    ['en', '-'],
    ['en', '.'],
    ['en', 'Infinity'],
    ['en', '9007199254740993'],
    ['en', '0.12345678901234567891'],
    ['en', '1'.repeat(1e6)],
  ].map((row) => [row[0], row[1].slice(0, 24), row[1]]),
)('in %s does not guess at %j', (locale, _, text) => {
  expect(read(text, locale)).toBeUndefined()
})

it('reads back what Intl and what it itself writes, in any locale', () => {
  const locales = fc.constantFrom(
    ...'en de fr es ru pt-BR ja ko zh-CN ar ar-EG fa hi de-CH sv'.split(' '),
  )
  fc.assert(
    fc.property(
      locales,
      fc.integer({ min: -2e9, max: 2e9 }),
      fc.nat(4),
      (locale, digits, decimals) => {
        const number = Number(`${digits}e-${decimals}`)
        expect(read(number.toLocaleString(locale, { maximumFractionDigits: 4 }), locale)).toBe(
          number,
        )
        expect(read(formatNumber(number, notationOf(locale), 3), locale)).toBe(number)
      },
    ),
    { seed: 2026, numRuns: 1000 },
  )
})

it('adds and rounds in decimal', () => {
  expect([add(0.1, 0.2, 1), add(1, 0.1, -10), add(1e-7, 1e-7, 2), add(-0.3, 0.1, 1)]).toEqual([
    0.3, 0, 3e-7, -0.2,
  ])
  expect([
    round(1.005, 2),
    round(-1.005, 2),
    round(2.5, 0),
    round(-0.001, 2),
    round(1e21, 2),
  ]).toEqual([1.01, -1.01, 3, 0, 1e21])
})
