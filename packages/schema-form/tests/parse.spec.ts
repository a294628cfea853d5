/** @jest-environment node */
import { Validator } from '@cfworker/json-schema'
import { ConfigError, parseConfig } from '@mortise/schema-form/server'
import fc from 'fast-check'
import published from '../src/schema.json'
import booking from '../stories/booking.json'
import signUp from '../stories/sign-up.json'

const input = { type: 'input', key: 'a' }
const one = (more: object) => ({ formItemList: [{ ...input, ...more }] })
const nest = (depth: number): object => ({
  formItemList: depth ? [{ type: 'group', ...nest(depth - 1) }] : [],
})

it('gives a sound definition back as it is, unknown keys included', () => {
  const config = { ...signUp, owner: 'sales', formItemList: [{ ...input, note: { any: 1 } }] }
  expect(parseConfig(config)).toBe(config)
})

it('reads settings as their writers meant them, and names what was hardly meant', () => {
  const number = {
    type: 'number',
    key: 'n',
    min: '1',
    placeholder: null,
    decimal1: 2,
    requierd: true,
  }
  const select = {
    type: 'select',
    key: 's',
    optionsUrl: '',
    options: [1, 1],
    value: 2,
    visible: { field: 'gone', op: 'filled' },
    rules: [{ pattern: '/x/' }],
  }
  const notices: string[] = []
  const config = parseConfig(
    { labelWidth: '', size: 'mini', formItemList: [number, select] },
    { onNotice: ({ path, reason }) => notices.push(`${path}: ${reason}`) },
  )
  expect(config).toEqual({
    size: 'small',
    formItemList: [
      { ...number, min: 1, placeholder: undefined },
      { ...select, optionsUrl: undefined },
    ],
  })
  expect(notices).toEqual([
    'formItemList[0].requierd: this key has no effect. Did you mean "required"?',
    'formItemList[1].visible: no item has the key "gone"',
    'formItemList[1].options: two options have the value 1',
    'formItemList[1].value: the default 2 is not among the options',
    expect.stringContaining('rules[0].pattern: its slashes'),
  ])
})

it.each<[unknown, string]>([
  [[], 'a definition is an object with a formItemList, and this is []'],
  [{}, 'formItemList: expected a list, and found nothing'],
  [{ version: 2 }, 'version: 2 is unknown. This release reads version 1'],
  [
    { formItemList: [input, { type: 'divider' }, { type: 'slect' }] },
    'formItemList[2].type: unknown type "slect"',
  ],
  [{ formItemList: [{ type: 'constructor' }] }, 'unknown type "constructor"'],
  [{ formItemList: [null] }, 'formItemList[0]: expected an object, and found null'],
  [{ formItemList: [{}] }, 'formItemList[0].type: a type is needed'],
  [
    { formItemList: [input, input] },
    'formItemList[1].key: "a" is already the key of formItemList[0]',
  ],
  [{ labelWidth: 'url(x)', formItemList: [] }, 'labelWidth: expected a length'],
  [one({ key: undefined }), 'formItemList[0].key: a path is needed'],
  [one({ key: 'a.__proto__.b' }), '"__proto__" is not allowed'],
  [one({ key: 'a.*' }), 'use a list'],
  [one({ key: 'a.999999999' }), 'an index is at most 2000'],
  [one({ key: 'a.'.repeat(40) }), 'more than 32 parts'],
  [one({ subtype: 'image' }), 'formItemList[0].subtype: expected one of "text"'],
  [one({ type: 'number', min: 2, max: 1 }), 'formItemList[0].min: 2 is above max, 1'],
  [one({ type: 'number', precision: 1e9 }), 'at most 20 decimals'],
  [
    one({ type: 'radio', options: [{ label: 'A' }] }),
    'formItemList[0].options[0]: an option needs a value',
  ],
  [
    one({ type: 'columns', columns: [{ formItemList: [{ type: 'x' }] }] }),
    'formItemList[0].columns[0].formItemList[0].type',
  ],
  [
    one({ rules: [{ sql: 'select 1' }] }),
    'formItemList[0].rules[0].sql: SQL is never run. Use a remote rule',
  ],
  [
    one({ rules: [{ validator: 'return true' }] }),
    'rules[0].validator: not allowed in a definition',
  ],
  [
    one({ rules: [{ when: () => true }] }),
    'formItemList[0].rules[0].when: must be plain JSON data',
  ],
  [one({ rules: ['emial'] }), 'formItemList[0].rules[0]: unknown rule "emial"'],
  [one({ rules: ['equals'] }), 'rules[0].params.field: a path is needed'],
  [one({ rules: [{ pattern: '(' }] }), 'rules[0].pattern: Invalid regular expression'],
  [one({ rules: [{ pattern: 'a'.repeat(1001) }] }), 'longer than 1000'],
  [one({ type: 'upload', action: '//other.example/x' }), 'action: files go only to a path'],
  [{ size: 'huge', formItemList: [{}, { type: 'x' }] }, 'formItemList[1].type: unknown type "x"'],
  [one({ visible: 'a > 1' }), 'formItemList[0].visible: expected true, false or a condition'],
  [
    one({ visible: { all: [{ not: { field: 'b', op: '==' } }] } }),
    'formItemList[0].visible.all[0].not.op: expected one of',
  ],
  [one({ visible: { field: 'b', op: 'eq' } }), '"eq" needs a value'],
  [one({ visible: { field: 'b', op: 'in', value: 1 } }), 'visible.value: expected a list'],
  [one({ visible: {} }), 'a condition has one of'],
  [one({ props: { rows: 'two' } }), 'props.rows: expected a whole number'],
  [nest(9), 'items nest deeper than 8 levels'],
  [{ formItemList: Array(2001).fill({ type: 'divider' }) }, 'more than 2000 items'],
  [one({ type: 'select', options: Array(10_001).fill(1) }), 'more than 10000 options'],
])('refuses a bad definition (%#)', (config, message) => {
  expect(() => parseConfig(config)).toThrow(ConfigError)
  expect(() => parseConfig(config)).toThrow(message)
})

it.each([
  'onClick',
  'onfocus',
  'innerHTML',
  '.innerHTML',
  '^onclick',
  'style',
  'is',
  'type',
  'prefixIcon',
  'formaction',
])('refuses the prop %s, on built-in controls and on the app’s', (name) => {
  const controls = { own: { props: ['onClick', 'innerHTML', 'style', 'stars'] } }
  for (const type of ['input', 'own']) {
    expect(() => parseConfig(one({ type, props: { [name]: 'x' } }), { controls })).toThrow(
      `props.${name}: not allowed`,
    )
  }
})

it('refuses a cycle, and an explosion of shared objects, at once', () => {
  const cyclic = { formItemList: [] as object[] }
  cyclic.formItemList.push(cyclic)
  expect(() => parseConfig(cyclic)).toThrow('contains itself')
  const extra = Array.from({ length: 40 }).reduce((below) => [below, below], 0)
  expect(() => parseConfig({ formItemList: [], extra })).toThrow('more than 200000 values')
})

it('agrees with the published JSON Schema on damaged definitions, and throws nothing else', () => {
  const schema = new Validator(structuredClone(published) as never, '2020-12')
  const places = (value: unknown, path: string[] = []): string[][] =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, each]) => [
          [...path, key],
          ...places(each, [...path, key]),
        ])
      : []
  const cases = [signUp, booking].flatMap((config) =>
    places(config).map((path) => ({ config, path })),
  )
  const seen = { taken: 0, refused: 0 }
  fc.assert(
    fc.property(
      fc.constantFrom(...cases),
      fc.constantFrom<unknown>(null, 1, -1, 'text', true, [], {}, undefined),
      ({ config, path }, junk) => {
        const copy = structuredClone(config)
        path.slice(0, -1).reduce((parent: never, key) => parent[key], copy as never)[path.at(-1)!] =
          junk as never
        const damaged = JSON.parse(JSON.stringify(copy))
        let reason = ''
        try {
          // The schema is for writers, and so is strict where the reader is lenient.
          if (parseConfig(damaged) !== damaged) return
        } catch (error) {
          expect(error).toBeInstanceOf(ConfigError)
          reason = (error as ConfigError).reason
        }
        seen[reason ? 'refused' : 'taken']++
        // These depend on the app or on other parts of the definition, which a schema cannot see.
        if (!/unknown (type|rule)|above max|needs a value|already the key/.test(reason))
          expect(schema.validate(damaged).valid).toBe(!reason)
      },
    ),
    { seed: 2026, numRuns: 400 },
  )
  expect(Math.min(seen.taken, seen.refused)).toBeGreaterThan(50)
})
