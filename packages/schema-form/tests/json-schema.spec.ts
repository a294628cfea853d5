import de from '@mortise/locale/de'
import { fromJsonSchema } from '@mortise/schema-form/json-schema'
import { validateByConfig } from '@mortise/schema-form/server'
import { field, renderSchema, screen, user } from './helpers'

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#'
const text = { type: 'string' }
const withA = (a: unknown, more = {}) => ({
  type: 'object',
  properties: { a },
  $defs: { text: { ...text, minLength: 2 } },
  ...more,
})

async function check(jsonSchema: object, values: object, options = {}) {
  const { config, schema } = fromJsonSchema(jsonSchema, options)
  return validateByConfig({ ...values }, config, { schema })
}

it.each<[object, object]>([
  [
    { ...text, title: 'T', description: 'D', default: 'x', readOnly: true },
    { type: 'input', label: 'T', hint: 'D', value: 'x', readonly: true },
  ],
  [{ ...text, format: 'date' }, { type: 'date' }],
  [{ ...text, maxLength: 500 }, { subtype: 'textarea' }],
  [
    { type: ['integer', 'null'], minimum: 1, multipleOf: 2 },
    { type: 'number', min: 1, step: 2, rules: ['integer'] },
  ],
  [{ anyOf: [{ $ref: '#/$defs/text' }, { type: 'null' }] }, { type: 'input', rules: [{ min: 2 }] }],
  [{ allOf: [{ type: 'number', maximum: 9 }, { maximum: 5 }] }, { type: 'number', max: 5 }],
  [{ type: 'boolean' }, { type: 'checkbox' }],
  [{ enum: [1, 'b', null] }, { type: 'select', options: [{ value: 1 }, { value: 'b' }] }],
  [
    { oneOf: [{ const: 1, title: 'One' }, { enum: [2] }] },
    { options: [{ value: 1, label: 'One' }, { value: 2 }] },
  ],
  [
    { type: 'array', uniqueItems: true, items: { enum: ['x'] } },
    { type: 'checkbox', options: [{ value: 'x' }] },
  ],
  [
    { type: 'array', items: text },
    { type: 'list', formItemList: [{ type: 'input', key: '', label: 'A' }] },
  ],
  [
    { items: { properties: { postalCode: text } } },
    { type: 'list', formItemList: [{ key: 'postalCode', label: 'Postal code' }] },
  ],
  [
    { properties: { b: text }, default: { b: 'x' } },
    { type: 'group', value: { b: 'x' }, formItemList: [{ key: 'b' }] },
  ],
])('draws %j', (a, item) => {
  expect(fromJsonSchema(withA(a))).toMatchObject({
    config: { formItemList: [item] },
    unsupported: [],
  })
})

it.each<[object, unknown, unknown, string]>([
  [{ ...text, format: 'email' }, 'a@b.cd', 'a', 'A must be a valid email address'],
  [
    { ...text, format: 'uuid' },
    '123e4567-e89b-12d3-a456-426614174000',
    'a',
    'A is not in the right format',
  ],
  [{ ...text, pattern: '^\\p{Lu}' }, 'Å', 'å', 'A is not in the right format'],
  [{ type: 'number', exclusiveMinimum: 0 }, 0.1, 0, 'A must be more than 0'],
  [{ type: 'number', multipleOf: 0.01 }, 0.07, 0.005, 'A must be a multiple of 0.01'],
  [
    { type: 'array', items: text, uniqueItems: true },
    ['x'],
    ['x', 'x'],
    'A must not repeat an item',
  ],
  [{ type: 'array', items: text, minItems: 2 }, [], ['x'], 'A must have at least 2 items'],
  [
    { anyOf: [{ type: 'number', exclusiveMaximum: 3 }, { type: 'null' }] },
    null,
    3,
    'A must be less than 3',
  ],
  [{ ...text, not: { const: 'x' } }, 'y', 'x', 'A is not valid'],
  [{ type: 'boolean', const: true }, true, false, 'A is not valid'],
])('%j takes %j and not %j', async (a, good, bad, message) => {
  expect((await check(withA(a), { a: good })).errors).toEqual({})
  expect((await check(withA(a), { a: bad })).errors).toEqual({ a: message })
})

it('reads the keywords beside a $ref as each draft does', async () => {
  const schema = withA({ $ref: '#/$defs/text', maxLength: 2 })
  expect((await check(schema, { a: 'abc' })).valid).toBe(false)
  expect((await check({ ...schema, $schema: DRAFT_7 }, { a: 'abc' })).valid).toBe(true)
})

it('drops the blanks that the schema refuses, and asks for an optional object’s fields only once it is begun', async () => {
  const schema = {
    required: ['note', 'tags', 'ok'],
    properties: {
      name: { ...text, minLength: 2 },
      note: { type: ['string', 'null'] },
      tags: { type: 'array', items: text },
      ok: { type: 'boolean' },
      home: { required: ['city'], properties: { city: { ...text, minLength: 1 }, zip: text } },
    },
  }
  const blank = { name: '', note: '', tags: [], ok: false, home: { city: '', zip: '' }, other: '' }
  expect((await check(schema, blank)).values).toEqual({
    note: '',
    tags: [],
    ok: false,
    other: '',
  })
  expect((await check(schema, { ...blank, home: { city: '', zip: '1' } })).errors).toEqual({
    'home.city': 'City is required',
  })
})

it('draws if, then and else, and dependencies, and leaves hidden values out', async () => {
  const { config, schema } = fromJsonSchema({
    properties: { business: { type: 'boolean' }, card: text, code: text },
    dependentRequired: { card: ['code'] },
    allOf: [
      {
        if: { properties: { business: { const: true } }, required: ['business'] },
        then: { properties: { vat: text }, required: ['vat'] },
        else: { properties: { nickname: text } },
      },
    ],
    unevaluatedProperties: false,
  })
  const { form, submit } = renderSchema(
    config,
    {},
    { attributes: ':schema="schema"', scope: { schema } },
  )
  await user.type(field('Nickname'), 'Ash')
  await user.type(field('Card'), '1')
  await user.click(field('Business'))
  expect(screen.queryByLabelText('Nickname')).toBeNull()
  expect((await form.submit()).errors).toEqual({ code: 'Code is required', vat: 'Vat is required' })
  await user.keyboard('2{Tab}3{Enter}')
  expect(submit.mock.calls).toEqual([[{ business: true, card: '1', code: '2', vat: '3' }]])
})

it.each<[object, unknown, unknown]>([
  [{ properties: { a: { minimum: 5 } } }, 5, 4],
  [{ properties: { a: { enum: [1, 2] } }, required: ['a'] }, 2, null],
  [{ not: { anyOf: [{ properties: { a: { const: 1 } } }, false] } }, 2, 1],
  [{ allOf: [{ $ref: '#/$defs/big' }] }, 10, 9],
])('shows the branch of %j for %j and not for %j', async (condition, yes, no) => {
  const schema = withA(
    { type: 'number' },
    {
      $defs: { big: { properties: { a: { exclusiveMinimum: 9 } } } },
      if: condition,
      then: { properties: { b: text }, required: ['b'] },
    },
  )
  const { config, unsupported } = fromJsonSchema(schema)
  // The drawn form alone and the schema's verdict must agree.
  for (const [a, valid] of [
    [yes, false],
    [no, true],
  ]) {
    expect([
      (await validateByConfig({ a }, config)).valid,
      (await check(schema, { a })).valid,
      unsupported,
    ]).toEqual([valid, valid, []])
  }
})

it.each<[object, string]>([
  [withA({ type: 'array', prefixItems: [text], items: text }), '#/properties/a/items'],
  [withA({ $ref: 'other.json' }), '#/properties/a/$ref'],
  [withA({ ...text, pattern: '(?>x' }), '#/properties/a/pattern'],
  [{ properties: { constructor: text } }, '#/properties/constructor'],
  [{ type: 'array', items: text }, '#'],
])('reports what it cannot draw (%#)', (schema, path) => {
  expect(fromJsonSchema(schema).unsupported.map((each) => each.path)).toContain(path)
})

it.each<[string, object, object]>([
  [
    'a reference with a percent sign',
    withA({ $ref: '#/$defs/100%' }, { $defs: { '100%': { maximum: 1 } } }),
    {},
  ],
  [
    'a dynamic reference',
    withA({ $dynamicRef: '#n' }, { $defs: { n: { $dynamicAnchor: 'n', maximum: 1 } } }),
    {},
  ],
  [
    'draft-04',
    withA(
      { maximum: 2, exclusiveMaximum: true },
      { $schema: 'http://json-schema.org/draft-04/schema#' },
    ),
    {},
  ],
  [
    'another document',
    withA({ $ref: 'common.json#/n' }),
    { documents: { 'common.json': { n: { $ref: '#/m' }, m: { maximum: 1 } } } },
  ],
  [
    'OpenAPI',
    {
      openapi: '3.0.3',
      components: { schemas: { A: withA({ $ref: '#/components/schemas/N' }), N: { maximum: 1 } } },
    },
    { pointer: '#/components/schemas/A' },
  ],
])('reads %s', async (_, schema, options) => {
  expect(fromJsonSchema(schema, options)).toMatchObject({
    config: { formItemList: [{ type: 'number' }] },
    unsupported: [],
  })
  expect([
    (await check(schema, { a: 1 }, options)).valid,
    (await check(schema, { a: 2 }, options)).valid,
  ]).toEqual([true, false])
})

it('names each use of a titled type by its property, and takes a layout beside the schema', () => {
  const place = { $ref: '#/$defs/place' }
  const schema = {
    properties: { home: place, work: place, score: { type: 'integer' } },
    $defs: { place: { title: 'Address', properties: { city: text, zip: text } } },
  }
  const ui = {
    '': { tabs: { Places: ['work', 'home'] } },
    score: { type: 'rate' },
    home: { rows: [['zip', 'city']] },
  }
  expect(fromJsonSchema(schema, { ui }).config.formItemList).toMatchObject([
    { type: 'rate' },
    {
      type: 'tabs',
      panes: [
        {
          formItemList: [{ label: 'Work' }, { label: 'Home', formItemList: [{ type: 'columns' }] }],
        },
      ],
    },
  ])
  expect(() => fromJsonSchema(schema, { ui: { hom: {} } })).toThrow(
    'no property is drawn at this path',
  )
})

it('still judges what it did not draw, in the locale', async () => {
  expect(
    (await check(withA(text, { additionalProperties: false }), { b: 1 }, { locale: de })).errors,
  ).toEqual({
    b: 'B ist nicht erlaubt',
  })
})

it('refuses what is no schema, an old draft, and references that multiply', () => {
  expect(() => fromJsonSchema('x')).toThrow('a JSON Schema is an object')
  expect(() => fromJsonSchema({ $schema: 'http://json-schema.org/draft-03/schema#' })).toThrow(
    'Use draft-04 or later',
  )
  const twice = (at: number) => ({ allOf: [0, 1].map(() => ({ $ref: `#/$defs/${at + 1}` })) })
  const $defs = { ...Array.from({ length: 40 }, (_, at) => twice(at)), 40: text }
  expect(() => fromJsonSchema(withA({ $ref: '#/$defs/0' }, { $defs }))).toThrow(
    'too large a schema',
  )
})
