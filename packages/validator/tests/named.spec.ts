/** @jest-environment node */
import de from '@mortise/locale/de'
import {
  accepted,
  createValidator,
  defineBuiltInRules,
  defineRule,
  equals,
  numeric,
  phone,
  validate,
  type FieldRules,
} from '@mortise/validator'
import { takeLogged } from '../../../tests/support/logged'

const errorOf = async (rules: FieldRules, a: unknown, options = {}) =>
  (await validate({ a, b: 'same' }, { a: rules }, options)).errors.a

defineRule('sku', { pattern: /^\d+$/, message: '{label} is no SKU' })
defineRule('multiple', {
  type: 'number',
  params: { of: 2 },
  validator: ({ params }, value: number) => value % (params!.of as number) === 0,
  message: 'Not a multiple of {of}',
})

it.each<[FieldRules, unknown, string | undefined]>([
  ['sku', '1', undefined],
  ['sku', '', undefined],
  ['sku', 'x', 'a is no SKU'],
  [{ type: 'sku', required: true }, '', 'a is required'],
  [{ type: 'sku', max: 1 }, '12', 'a must be at most 1 character'],
  [{ type: 'sku', message: 'Mine' }, 'x', 'Mine'],
  [{ type: 'sku', level: 'warning' }, 'x', undefined],
  [{ type: 'sku', when: () => false }, 'x', undefined],
  ['multiple', 3, 'Not a multiple of 2'],
  [{ type: 'multiple', params: { of: 5 } }, 4, 'Not a multiple of 5'],
  [{ type: 'multiple', min: 4 }, 2, 'a must be at least 4'],
])('%j on %j', async (rules, value, message) => {
  expect(await errorOf(rules, value)).toBe(message)
})

it('lets a scope override a shared rule or a type without touching it', async () => {
  const own = createValidator({ messages: { required: 'Need {label}' } })
  own.defineRule('sku', () => 'Never')
  own.defineRule('email', { type: 'email', pattern: /\.example$/ })
  const values = { a: '1', b: 'a@b.cd', c: '' }
  const rules = { a: 'sku', b: 'email', c: 'required' }
  expect((await own.validate(values, rules)).errors).toEqual({
    a: 'Never',
    b: 'b is not in the right format',
    c: 'Need c',
  })
  expect((await validate(values, rules)).errors).toEqual({ c: 'c is required' })
})

it('refuses a bad definition', () => {
  expect(() => defineRule('', {})).toThrow('needs a name')
  expect(() => defineRule('x', [] as never)).toThrow('The definition of "x" must be one rule')
})

it.each<[FieldRules, unknown[], unknown[]]>([
  [
    phone(),
    ['+44 20 7946 0000', '+1 (202) 555-0100', ''],
    ['020 7946 0000', '+0123456789', '+12', {}],
  ],
  [phone('CN'), ['13800138000', '+86 138 0013 8000', 13800138000], ['12800138000', '1380013800']],
  [phone('US'), ['(202) 555-0100'], ['102 555 0100']],
  [phone(/^\d{4}$/g), ['12 34', '1234'], ['123']],
  [equals('b'), ['same'], ['other', '']],
  [accepted(), [true, 'on'], [false, null, '']],
  [numeric(), ['007', 7, ''], ['1.5', '-1', '1e3', '1\n', [1]]],
])('built-in rule %#', async (rule, good, bad) => {
  for (const value of good) expect(await errorOf(rule, value)).toBeUndefined()
  for (const value of bad) expect(await errorOf(rule, value)).toMatch(/phone|match|accepted|digits/)
})

it('compares with a field of the same row', async () => {
  const rows = [
    { a: 1, b: 1 },
    { a: 2, b: 1 },
  ]
  expect(
    Object.keys((await validate({ rows }, { 'rows.*.b': equals('rows.*.a') })).errors),
  ).toEqual(['rows.1.b'])
})

it('offers the built-in rules by name, in the locale', async () => {
  const scope = {}
  defineBuiltInRules(scope)
  expect(
    await errorOf({ type: 'phone', params: { region: 'CN' } }, '1', { scope, locale: de }),
  ).toBe('a muss eine gültige Telefonnummer sein')
  expect(await errorOf({ type: 'equals', params: { field: 'b' } }, '', { scope })).toBe(
    'a does not match',
  )
  expect(await errorOf('accepted', null, { scope, messages: { accepted: 'Tick it' } })).toBe(
    'Tick it',
  )
})

it('reports a built-in rule that is set up wrongly', async () => {
  expect(await errorOf(phone('XX' as never), '')).toBeDefined()
  expect(await errorOf(equals(), '')).toBeDefined()
  expect(takeLogged()).toMatch(/Unknown phone region "XX"[^]*"equals" needs params.field/)
})

it('prefers the rule’s message to the options’, and those to the locale’s', async () => {
  const messages = {
    minLength: ({ min }: { min?: unknown }) => `${min}+`,
    sku: 'Scoped',
    invalid: 'Bad',
  }
  expect(
    await errorOf({ min: 3, message: { one: 'one', other: '{value}<{min}' } }, 'x', { messages }),
  ).toBe('x<3')
  expect(await errorOf({ min: 3 }, 'x', { messages, locale: de })).toBe('3+')
  expect(await errorOf('sku', 'x', { messages })).toBe('Scoped')
  expect(await errorOf('hex', 'x', { messages })).toBe('Bad')
})
