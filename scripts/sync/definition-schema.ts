import * as spec from '../../packages/schema-form/src/core/spec'

const ref = (name: string): object => ({ $ref: `#/$defs/${name}` })
const listOf = (items: object, maxItems?: number): object => ({ type: 'array', items, maxItems })

const KINDS: Record<Exclude<spec.Kind, readonly string[]>, object> = {
  string: { type: 'string' },
  boolean: { type: 'boolean' },
  number: { type: 'number' },
  count: { type: 'integer', minimum: 0 },
  positive: { type: 'number', exclusiveMinimum: 0 },
  length: { type: ['string', 'number'], minimum: 0, pattern: '^(auto|[\\d.]+(px|r?em|ch|%)?)$' },
  any: {},
  array: { type: 'array' },
  object: { type: 'object' },
  condition: ref('condition'),
  trigger: { anyOf: [{ enum: spec.TRIGGERS }, listOf({ enum: spec.TRIGGERS })] },
  rules: listOf(ref('rule')),
  options: listOf(ref('option'), spec.LIMITS.options),
  items: listOf(ref('item'), spec.LIMITS.items),
  columns: listOf(ref('column')),
  panes: listOf(ref('pane')),
  branches: listOf(ref('branch')),
  texts: listOf({ type: 'string' }),
  'list name': { type: ['string', 'boolean'] },
}

function objectOf(shape: spec.Shape, required: string[] = [], more: object = {}): object {
  const entries = Object.entries(shape)
  const needed = entries.filter(([, kind]) => spec.isNeeded(kind)).map(([key]) => key)
  const properties = entries.map(([key, kind]) => [
    key,
    typeof kind === 'string' ? KINDS[kind] : { enum: kind },
  ])
  return {
    type: 'object',
    properties: { ...Object.fromEntries(properties), ...more },
    required: [...required, ...needed],
  }
}

function itemOf(type: string): object {
  const shape = spec.shapeOf(type)
  const props = spec.PROPS[type] && {
    props: { ...objectOf(spec.PROPS[type]), additionalProperties: false },
  }
  return objectOf(shape, shape.rules ? ['key'] : [], props)
}

/** The published JSON Schema of a form definition, from the table that the checker reads. */
export function schemaFiles(): Record<string, string> {
  const types = Object.keys(spec.ITEMS)
  const typeIs = (schema: object): object => ({ properties: { type: schema } })
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    $comment: 'Written by `yarn sync`. Do not edit.',
    title: 'A Mortise form definition',
    ...objectOf(spec.FORM, [], { version: { const: 1 } }),
    $defs: {
      item: {
        type: 'object',
        required: ['type'],
        properties: {
          type: {
            type: 'string',
            description: 'One of these, or a control of the app.',
            examples: types,
          },
        },
        allOf: [
          ...types.map((type) => ({ if: typeIs({ const: type }), then: itemOf(type) })),
          { if: typeIs({ enum: types }), else: itemOf('') },
        ],
      },
      column: objectOf(spec.COLUMN),
      pane: objectOf(spec.PANE),
      branch: objectOf(spec.BRANCH),
      option: { anyOf: [{ type: ['string', 'number'] }, objectOf(spec.OPTION, ['value'])] },
      rule: {
        anyOf: [
          KINDS.string,
          objectOf(
            spec.RULE,
            [],
            Object.fromEntries(['sql', ...spec.CODE_KEYS].map((key) => [key, false])),
          ),
        ],
      },
      condition: {
        oneOf: [
          KINDS.boolean,
          objectOf({ field: 'string', op: spec.OPERATORS }, ['field', 'op']),
          objectOf({ not: 'condition' }, ['not']),
          ...['all', 'any'].map((key) => objectOf({}, [key], { [key]: listOf(KINDS.condition) })),
        ],
      },
    },
  }
  return { 'packages/schema-form/src/schema.json': JSON.stringify(schema) }
}
