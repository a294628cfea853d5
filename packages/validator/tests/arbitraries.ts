import type { Rule } from '@mortise/validator'
import fc from 'fast-check'

const small = fc.integer({ min: 0, max: 5 })
const scalar = fc.oneof(
  fc.constantFrom(
    null,
    undefined,
    '',
    ' ',
    true,
    false,
    NaN,
    1.5,
    -1,
    '😀😀',
    '#fa0',
    '(',
    '12',
    '2020-02-02',
    new Date(3),
    /a/,
  ),
  fc.constantFrom(
    'a@b.cd',
    'a@b',
    'a b@c.de',
    'https://b.example/a?b#c',
    'www.b.example',
    '//localhost:8080',
    'http://10.0.0.1',
    'http://1',
    'http://a',
    'b.example',
    'http://a b.cd',
    'ftp://u:p@b.example',
    'http://例え.jp',
    'http://-a.cd',
    'http://a..cd',
    'http://a.cd:port',
  ),
  small,
  fc.string({ unit: fc.constantFrom('a', 'b', '1', ' '), maxLength: 6 }),
)
export const value = fc.oneof(
  { weight: 5, arbitrary: scalar },
  { weight: 1, arbitrary: fc.array(scalar, { maxLength: 3 }) },
  { weight: 1, arbitrary: scalar.map((x) => ({ x })) },
)

const flatRule = fc.record(
  {
    type: fc.constantFrom(
      ...'string number boolean method regexp integer float array object enum date url hex email any'.split(
        ' ',
      ),
    ),
    required: fc.boolean(),
    min: small,
    max: small,
    len: small,
    pattern: fc.constantFrom(/^a/, /1/, 'b$'),
    enum: fc.subarray(['a', 1, true]),
    whitespace: fc.boolean(),
  },
  { requiredKeys: [] },
)
// Most rules in use state one or two things.
const sparse = fc
  .tuple(
    flatRule,
    fc.subarray(['required', 'min', 'max', 'len', 'pattern', 'enum', 'whitespace'], {
      maxLength: 3,
    }),
  )
  .map(([all, keys]): Rule =>
    Object.fromEntries(Object.entries(all).filter(([key]) => key === 'type' || keys.includes(key))),
  )
export const rule = fc.oneof(
  { weight: 6, arbitrary: sparse },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('array'),
      required: fc.boolean(),
      defaultField: sparse,
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ type: fc.constant('object'), fields: sparse.map((x) => ({ x })) }),
  },
) as fc.Arbitrary<Rule>
