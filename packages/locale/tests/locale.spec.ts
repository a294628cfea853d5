/** @jest-environment node */
import { formatText, type CompleteLocale, type Text } from '@mortise/locale'
import { findPackages } from '../../../scripts/workspace'
import * as english from '../src/texts'

const tags = findPackages()
  .find(({ id }) => id === 'locale')!
  .entries.filter((entry) => !['index', 'internal', 'texts'].includes(entry))
const load = (tag: string): CompleteLocale => jest.requireActual(`../src/${tag}`).default

const flatten = (sections: object) =>
  Object.fromEntries(
    Object.entries(sections)
      .filter(([, texts]) => typeof texts === 'object')
      .flatMap(([section, texts]) =>
        Object.entries<Text>(texts).map(([key, text]) => [`${section}.${key}`, text]),
      ),
  )
const forms = (text: Text) => (typeof text === 'string' ? { other: text } : text)
const placeholders = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort()
const reference = flatten(english)

it('ships eleven languages or more', () => {
  expect(tags).toEqual(
    expect.arrayContaining('en zh-CN zh-TW ja ko es fr de pt-BR ru ar'.split(' ')),
  )
})

describe.each(tags)('%s', (tag) => {
  const texts = flatten(load(tag))
  const rules = new Intl.PluralRules(tag)
  const numbers = (form: string) =>
    Array.from({ length: 1001 }, (_, n) => n).filter((n) => rules.select(n) === form)

  it('has every key and no other', () => {
    expect(load(tag).name).toBe(tag)
    expect(Object.keys(texts).sort()).toEqual(Object.keys(reference).sort())
  })

  it('has the placeholders of the English text', () => {
    for (const [key, text] of Object.entries(texts)) {
      const wanted = placeholders(forms(reference[key]).other)
      for (const [form, template] of Object.entries(forms(text))) {
        // A form that stands for one number may spell it out, as the Arabic dual does.
        const counted = ['{count}', '{len}', '{max}', '{min}'].find((name) => wanted.includes(name))
        const spelt = numbers(form).length === 1 && counted ? counted : ''
        expect([key, form, placeholders(template + spelt)]).toEqual([key, form, wanted])
      }
    }
  })

  it('has every plural form that a count up to 1,000 selects', () => {
    const needed = rules.resolvedOptions().pluralCategories.filter((form) => numbers(form).length)
    for (const text of Object.values(texts).filter((each) => typeof each === 'object')) {
      expect(Object.keys(text)).toEqual(expect.arrayContaining(needed))
    }
  })
})

it.each([
  ['en', 1, 'X must be 1 character'],
  ['en', 2, 'X must be 2 characters'],
  ['fr', 0, 'X doit contenir 0 caractère'],
  ['ru', 21, 'X: требуется ровно 21 символ'],
  ['ru', 3, 'X: требуется ровно 3 символа'],
  ['ru', 11, 'X: требуется ровно 11 символов'],
  ['ar', 2, 'يجب أن يحتوي حقل X على حرفين بالضبط'],
  ['ar', 6, 'يجب أن يحتوي حقل X على 6 أحرف بالضبط'],
])('%s counts %i', (tag, len, text) => {
  expect(formatText(load(tag).rules.lenLength, { label: 'X', len }, tag)).toBe(text)
})

it('never reads a value as a template', () => {
  expect(formatText('{a} {b} {toString}', { a: '{b} $&', b: [1, 2] })).toBe(
    '{b} $& 1, 2 {toString}',
  )
})
