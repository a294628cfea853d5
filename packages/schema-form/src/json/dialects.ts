import type { Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'

const isText = (value: unknown): boolean => typeof value === 'string'
const isFlag = (value: unknown): boolean => typeof value === 'boolean'
const isSchema = (value: unknown): boolean => isRecord(value) || isFlag(value)
const isGiven = (value: unknown): boolean => value !== undefined

const NOTES = 'title description default readOnly writeOnly'
/** The keywords that are read, by what their value must be. Any other says nothing. */
const KEYWORDS: [names: string, isSound: (value: unknown) => boolean][] = [
  ['title description pattern format', isText],
  ['readOnly writeOnly uniqueItems', isFlag],
  ['default const type', isGiven],
  ['enum required allOf anyOf oneOf prefixItems', Array.isArray],
  ['properties patternProperties dependentSchemas dependentRequired discriminator', isRecord],
  [
    'items contains additionalProperties unevaluatedItems unevaluatedProperties propertyNames not if then else',
    isSchema,
  ],
  [
    'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    Number.isFinite,
  ],
]
const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null']

/** One schema's own keywords as 2020-12 has them, with no reference and no identifier. */
export function toModern(given: Values, isOld: boolean): Values {
  const schema = { ...given }
  if (Array.isArray(schema.items))
    [schema.prefixItems, schema.items] = [schema.items, schema.additionalItems]
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ])
    if (schema[flag] === true) [schema[flag], schema[bound]] = [schema[bound], undefined]
  for (const [name, needed] of Object.entries(
    isRecord(schema.dependencies) ? schema.dependencies : {},
  )) {
    const keyword = Array.isArray(needed) ? 'dependentRequired' : 'dependentSchemas'
    schema[keyword] = { ...(schema[keyword] as Values), [name]: needed }
  }

  const types = [schema.type ?? []].flat() as string[]
  if (schema.nullable === true && types.length && !types.includes('null')) types.push('null')
  schema.type = types.length && types.every((each) => TYPES.includes(each)) ? types : undefined
  // Whoever allows null in the type means it for the enum too.
  if (types.includes('null') && Array.isArray(schema.enum) && !schema.enum.includes(null))
    schema.enum = [...schema.enum, null]

  const isHidden = (name: string): boolean => isOld && isText(schema.$ref) && !NOTES.includes(name)
  return Object.fromEntries(
    KEYWORDS.flatMap(([names, isSound]) =>
      names
        .split(' ')
        .flatMap((name) =>
          isSound(schema[name]) && !isHidden(name) ? [[name, schema[name]]] : [],
        ),
    ),
  )
}
