/** @jest-environment node */
import { formatText } from '@mortise/locale'
import { languageTag } from '@mortise/locale/internal'
import { validate } from '@mortise/validator'
import { notationOf } from '../../input-number/src/notation'

it.each([
  ['en_US', 'en-US'],
  ['de_DE.UTF-8', 'de-DE'],
  ['de_DE@euro', 'de-DE'],
  ['zh-hant-tw', 'zh-Hant-TW'],
  ['ar-EG-u-nu-latn', 'ar-EG-u-nu-latn'],
  [undefined, 'en'],
])('reads %s as %s', (name, tag) => {
  expect(languageTag(name)).toBe(tag)
})

it.each(['C', 'C.UTF-8', 'POSIX', '', 'not a name', 'de-x', 'constructor', '__proto__'])(
  'takes "%s" for English, in plurals, numbers and dates',
  async (name) => {
    expect(languageTag(name)).toBe('en')
    expect(formatText({ one: 'one', other: 'more' }, { count: 1 }, name)).toBe('one')
    expect(notationOf(name)).toEqual({ decimal: '.', group: ',' })
    const rules = { day: { type: 'date', min: +new Date(2026, 0, 2) } } as const
    const { errors } = await validate({ day: new Date(0) }, rules, { locale: { name } })
    expect(errors.day).toContain('1/2/2026')
  },
)

it('keeps the language of a POSIX name', () => {
  expect(notationOf('de_DE.UTF-8').decimal).toBe(',')
  expect(formatText({ few: 'few', other: 'more' }, { count: 3 }, 'ru_RU')).toBe('few')
})
