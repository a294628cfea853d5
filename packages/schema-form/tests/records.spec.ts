// Loading a valid record and submitting it sends the same record. Only what a person changes is changed.
import { fromJsonSchema } from '@mortise/schema-form/json-schema'
import { fireEvent } from '@testing-library/dom'
import fc from 'fast-check'
import { field, renderSchema, screen, settle, user, within } from './helpers'

const text = { type: 'string' }
const O = (properties: object, more = {}) => ({ type: 'object', properties, ...more })

function open(jsonSchema: object, record: object = {}, options = {}) {
  const { config, schema } = fromJsonSchema(jsonSchema, options)
  const page = renderSchema(config, record, { attributes: ':schema="schema"', scope: { schema } })
  async function sent() {
    const { valid, values, errors } = await page.form.check()
    return valid ? values : { errors }
  }
  return { ...page, sent }
}

async function choose(label: string, option: string) {
  await user.click(field(label))
  await user.click(screen.getByRole('option', { name: option }))
}
const press = (name: string) => user.click(screen.getByRole('button', { name }))

const address = O(
  { street: text, primary: { type: 'boolean', default: true } },
  { required: ['street'] },
)

it.each<[object, object]>([
  [O({ privacy: O({ stats: { type: 'boolean', default: true } }) }), { privacy: { stats: false } }],
  [O({ a: address, b: { anyOf: [address, { type: 'null' }] } }), { b: null }],
  [O({ a: { type: 'boolean' }, b: { type: ['string', 'null'] } }), {}],
  [
    O({ a: { type: 'array', items: { ...O({ b: text }), type: ['object', 'null'] } } }),
    { a: [null] },
  ],
  [O({ a: text, b: { type: 'array', items: text } }, { required: ['a', 'b'] }), { a: '', b: [] }],
  [
    O({ a: { ...text, nullable: true }, b: { type: ['string', 'null'], enum: ['x'] } }),
    { a: null },
  ],
  [O({ id: { ...text, readOnly: true } }, { required: ['id'] }), {}],
  [O({ a: { ...text, format: 'date-time' } }), { a: '2025-01-02T03:04:05' }],
  [O({ a: { ...text, default: 5 }, 'b.c': text, 200: text }), { 'b.c': 'x', 200: 'y', other: [1] }],
  [O({ a: text }, { if: O({ a: { const: 'x' } }), then: O({ b: text }) }), { a: 'y', b: 'hidden' }],
  [O({ a: { ...text, pattern: '^\\d{3}\\-[\\w-.]{$' } }), { a: '123-.{' }],
])('%j keeps %j', async (schema, record) => {
  expect(await open(schema, record).sent()).toEqual(record)
})

it('asks for consent, and does not give it', async () => {
  const { sent } = open(O({ terms: { type: 'boolean', const: true } }, { required: ['terms'] }))
  expect(await sent()).toHaveProperty('errors.terms')
  await user.click(field('Terms'))
  expect(await sent()).toEqual({ terms: true })
})

it('makes an optional object once something is entered, and unmakes it again', async () => {
  const { sent } = open(O({ a: { anyOf: [address, { type: 'null' }] } }), { a: null })
  await user.type(field('Street'), 'x')
  expect(await sent()).toEqual({ a: { street: 'x', primary: true } })
  await user.clear(field('Street'))
  expect(await sent()).toEqual({ a: null })
})

it('removes a stored object as a whole, and locks a read-only one', async () => {
  const { sent } = open(O({ a: address, b: O({ id: text }, { readOnly: true }) }), {
    a: { street: 'x' },
  })
  await user.clear(field('Street'))
  expect(await sent()).toEqual({ errors: { 'a.street': 'Street is required' } })
  await press('Remove A')
  expect([await sent(), field('Id').readOnly]).toEqual([{}, true])
})

it('keeps the lines of a text, and writes a moment as the schema wants it', async () => {
  const { sent } = open(O({ a: text, at: { ...text, format: 'date-time', pattern: 'Z$' } }), {
    a: 'x\ny',
  })
  await user.type(field('A'), 'z')
  fireEvent.input(field('At'), { target: { value: '2020-06-01T10:30' } })
  const at = new Date(2020, 5, 1, 10, 30).toISOString().replace('.000', '')
  expect(await sent()).toEqual({ a: 'x\nyz', at })
})

it('draws a discriminator as its select, shows one branch’s errors, and restores the other', async () => {
  const branch = (by: string, key: string) =>
    O(
      { by: { const: by }, note: text, [key]: text },
      { required: ['by', key], additionalProperties: false },
    )
  const { sent } = open(
    O(
      { pay: { oneOf: [branch('card', 'number'), branch('bank', 'iban')] } },
      { required: ['pay'] },
    ),
  )
  expect(await sent()).toEqual({ errors: { 'pay.by': 'By is required' } })
  await choose('By', 'Card')
  await user.type(field('Number'), '42')
  await user.type(field('Note'), 'n')
  await choose('By', 'Bank')
  expect(await sent()).toEqual({ errors: { 'pay.iban': 'Iban is required' } })
  await choose('By', 'Card')
  expect(await sent()).toEqual({ pay: { by: 'card', number: '42', note: 'n' } })
})

it('offers a chooser for objects with no discriminator, and for several types', async () => {
  const one = (key: string) => O({ [key]: text }, { required: [key] })
  const { sent, values } = open(
    O({ to: { oneOf: [one('mail'), one('phone')] } }, { required: ['to'] }),
  )
  await choose('Type', 'Phone')
  expect(await sent()).toEqual({ errors: { 'to.phone': 'Phone is required' } })
  values.value = { to: { mail: 'm' } }
  await settle()
  expect(field('Mail')).toHaveValue('m')
})

it('restores a value of one type after another was tried', async () => {
  const { sent } = open(O({ price: { type: ['number', 'string'] } }), { price: '1.50' })
  await choose('Type', 'Number')
  await user.type(screen.getByRole('spinbutton'), '2')
  expect(await sent()).toEqual({ price: 2 })
  await choose('Type', 'Text')
  expect(await sent()).toEqual({ price: '1.50' })
})

it('edits a map by its names, in their order, and refuses one that is taken', async () => {
  const { sent } = open(O({ m: { type: 'object', additionalProperties: text } }), {
    m: { a: '1', 'b.c': '2' },
  })
  await user.type(screen.getAllByLabelText('Name')[0], 'x')
  await press('Add')
  await user.keyboard('b.c')
  expect(Object.values(((await sent()) as { errors: object }).errors)).toEqual([
    expect.stringContaining('not yet used'),
  ])
  await user.keyboard('d{Tab}3')
  expect(JSON.stringify(await sent())).toBe('{"m":{"ax":"1","b.c":"2","b.cd":"3"}}')
  await user.click(within(screen.getByRole('group', { name: 'b.c' })).getByRole('button'))
  expect(await sent()).toEqual({ m: { ax: '1', 'b.cd': '3' } })
})

it('draws a tuple, recursion on demand, and a checked JSON box', async () => {
  const point = {
    type: 'array',
    prefixItems: [{ type: 'number' }, { type: 'number' }],
    minItems: 2,
  }
  const { sent } = open(
    O(
      { point, next: { $ref: '#/$defs/link' }, any: {} },
      { $defs: { link: O({ name: text, more: { $ref: '#/$defs/link' } }) } },
    ),
  )
  await user.type(field('Point 2'), '2')
  expect(await sent()).toEqual({ errors: { 'point.0': 'Point 1 is required' } })
  await user.type(field('Point 1'), '1')
  await press('Add More')
  await user.keyboard('n')
  await user.type(field('Any'), '[[1')
  expect(await sent()).toEqual({ errors: { any: 'Enter valid JSON' } })
  await user.keyboard(']')
  expect(await sent()).toEqual({ point: [1, 2], next: { more: { name: 'n' } }, any: [1] })
})

it('keeps each row’s own blanks and hidden values when rows move or go', async () => {
  const row = O({ a: text, b: text }, { if: O({ b: { const: '1' } }), then: O({ c: text }) })
  const { sent } = open(O({ r: { type: 'array', items: row } }), {
    r: [{ b: '1' }, { a: '', b: '3', c: 'hidden' }, { a: 'x', b: '2' }],
  })
  await user.click(screen.getAllByRole('button', { name: 'Remove' })[0])
  await user.click(screen.getAllByRole('button', { name: 'Move down' })[0])
  for (const each of screen.getAllByLabelText('A')) {
    await user.type(each, 'y')
    await user.clear(each)
  }
  expect(await sent()).toEqual({ r: [{ b: '2' }, { a: '', b: '3', c: 'hidden' }] })
})

it('keeps a moment’s seconds and its lack of an offset, also through a blank', async () => {
  const { sent } = open(O({ at: { ...text, format: 'date-time' } }), {
    at: '2025-01-02T03:04:05.6',
  })
  for (const value of ['', '2025-02-02T03:04']) {
    fireEvent.input(field('At'), { target: { value } })
    await settle()
  }
  expect(await sent()).toEqual({ at: '2025-02-02T03:04:05.6' })
})

it('drops what was half typed when another record comes, and takes a name that comes free', async () => {
  const { sent, values } = open(O({ m: { type: 'object', additionalProperties: text }, any: {} }), {
    m: { a: '1', aa: '2' },
  })
  await user.type(field('Any'), '12345678901234567891')
  expect(await sent()).toEqual({ errors: { any: 'Enter valid JSON' } })
  values.value = { m: { a: '3', aa: '4' } }
  await settle()
  await user.type(screen.getAllByLabelText('Name')[1], '{Backspace}')
  await user.click(screen.getAllByRole('button', { name: 'Remove' })[0])
  expect(await sent()).toEqual({ m: { a: '4' } })
})

describe('for random schemas and valid records', () => {
  type Case = { schema: object; value: unknown }
  const leaf = (schema: object, value: fc.Arbitrary<unknown>) =>
    value.map((value) => ({ schema, value }))
  const members = (inner: fc.Arbitrary<Case>): fc.Arbitrary<Case> =>
    fc
      .dictionary(
        fc.constantFrom('a', 'b', 'c.d', '7', 'e f'),
        fc.tuple(inner, fc.constantFrom('required', 'given', 'absent')),
        { minKeys: 1, noNullPrototype: true },
      )
      .map(Object.entries<[Case, string]>)
      .map((all) => ({
        schema: O(Object.fromEntries(all.map(([key, [{ schema }]]) => [key, schema])), {
          required: all.filter(([, [, how]]) => how === 'required').map(([key]) => key),
        }),
        value: Object.fromEntries(
          all.filter(([, [, how]]) => how !== 'absent').map(([key, [{ value }]]) => [key, value]),
        ),
      }))
  const { value: anyValue } = fc.letrec<{ value: Case }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf(text, fc.constantFrom('', 'x', ' y ', 'one\ntwo')),
      leaf({ type: 'integer' }, fc.integer({ min: -1, max: 2 })),
      leaf({ type: 'boolean' }, fc.boolean()),
      leaf({ enum: ['p', 0, null] }, fc.constantFrom('p', 0, null)),
      members(tie('value')),
      fc.tuple(tie('value'), fc.nat(2)).map(([{ schema, value }, count]) => ({
        schema: { type: 'array', items: schema },
        value: Array(count).fill(value),
      })),
      tie('value').map(({ schema, value }) => ({
        schema: { type: 'object', additionalProperties: schema },
        value: { 'k.1': value },
      })),
      fc.tuple(tie('value'), fc.boolean()).map(([{ schema, value }, isNull]) => ({
        schema: { anyOf: [schema, { type: 'null' }] },
        value: isNull ? null : value,
      })),
      fc
        .tuple(tie('value'), tie('value'))
        .map(([a, b]) => ({ schema: { anyOf: [a.schema, b.schema] }, value: b.value })),
      fc.tuple(tie('value'), tie('value')).map((both) => ({
        schema: { type: 'array', prefixItems: both.map(({ schema }) => schema) },
        value: both.map(({ value }) => value),
      })),
    ),
  }))

  const changes = (a, b): unknown[] =>
    a && b && typeof a === 'object' && typeof b === 'object'
      ? Object.keys({ ...a, ...b }).flatMap((key) => changes(a[key], b[key]))
      : a === b
        ? []
        : [b]

  it('no edit changes nothing, and one edit changes one value', async () => {
    let edits = 0
    await fc.assert(
      fc.asyncProperty(members(anyValue), fc.nat(), async ({ schema, value }, pick) => {
        document.body.replaceChildren()
        const { sent, values } = open(schema, value as object)
        expect(await sent()).toEqual(value)
        const stored = [
          ...document.querySelectorAll<HTMLInputElement>('input[name],textarea[name]'),
        ].filter((each) => /^(x| y |one\ntwo)$/.test(each.value))
        if (!stored.length) return
        edits++
        fireEvent.input(stored[pick % stored.length], { target: { value: 'edited' } })
        await settle()
        expect(changes(value, values.value)).toEqual(['edited'])
      }),
      { seed: 2026, numRuns: 100 },
    )
    expect(edits).toBeGreaterThan(15)
  }, 120_000)
})
