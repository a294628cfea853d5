import { Validator, type OutputUnit, type Schema } from '@cfworker/json-schema'
import { formatText, type Locale, type Text } from '@mortise/locale'
import { rules, schemaForm } from '@mortise/locale/texts'
import type { StandardSchema, Values } from '@mortise/validator'
import { getPath, isRecord, setPath } from '@mortise/validator/values'
import { copy, isUnanswered, isEmpty } from '../core/data'
import { holdsValue, isVisible, walk } from '../core/items'
import type { ConfigItem } from '../core/types'
import type { Drawing } from './draw'
import { decode, resolveRef } from './pointer'

type Key = keyof typeof rules | keyof typeof schemaForm

const KEYS: Record<string, Key> = {
  required: 'required',
  dependentRequired: 'required',
  dependencies: 'required',
  minLength: 'minLength',
  maxLength: 'maxLength',
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'above',
  exclusiveMaximum: 'below',
  multipleOf: 'multiple',
  minItems: 'minItems',
  maxItems: 'maxItems',
  uniqueItems: 'unique',
  pattern: 'pattern',
  format: 'pattern',
}
const FORMATS: Record<string, Key> = {
  email: 'email',
  uri: 'url',
  date: 'date',
  'date-time': 'date',
}

/** These only say that something below them failed. */
const SUMMARIES =
  /^(properties|patternProperties|(additional|unevaluated)(Properties|Items)|items|prefixItems|\$ref|allOf|if|dependentSchemas)$/

/** A form says "nothing" with a blank, and JSON with an absent property. Hidden fields are absent too. */
function toInstance(
  values: Values,
  items: ConfigItem[],
  drawing: Drawing,
  labels: Map<string, string | undefined>,
): Values {
  const found: [ConfigItem, string[]][] = []
  const hidden: string[][] = []
  walk(items, values, (item, path) => {
    const visible = isVisible(item, values, path)
    if (visible) found.push([item, path])
    else hidden.push(path)
    if (visible) labels.set(path.join('.'), item.label)
    return visible
  })

  const instance: Values = JSON.parse(JSON.stringify(values))
  const remove = (path: string[]): void => {
    const parent = getPath(instance, path.slice(0, -1))
    if (isRecord(parent)) delete parent[path.at(-1)!]
  }
  for (const path of hidden) if (!labels.has(path.join('.'))) remove(path)
  // Inner values first, so that an object is judged after its blanks are gone.
  for (const [item, path] of found.reverse()) {
    const value = getPath(instance, path)
    if (
      value === undefined ||
      !(holdsValue(item)
        ? isUnanswered(value)
        : value === null || (isRecord(value) && isEmpty(value)))
    )
      continue
    const kept = drawing.kept.has(item)
    if (drawing.nullable.has(item) && !Array.isArray(value)) setPath(instance, path, null)
    else if (!(kept && typeof value === 'object' && value)) remove(path)
  }
  return instance
}

/** The value of the keyword that failed, found by the way that the validator took to it. */
const limitAt = (root: unknown, location: string): unknown =>
  decode(location).reduce(
    (schema, key) =>
      key === '$ref' ? resolveRef(root, getPath(schema, [key])) : getPath(schema, [key]),
    root,
  )

export function toStandardSchema(
  items: ConfigItem[],
  drawing: Drawing,
  locale: () => Locale | undefined,
): StandardSchema<Values> {
  const validator = new Validator(
    copy(drawing.root) as Schema,
    drawing.draft7 ? '7' : '2020-12',
    false,
  )

  function toIssue(
    { keyword, keywordLocation, instanceLocation, error }: OutputUnit,
    labels: Map<string, string | undefined>,
  ): { path: string[]; message: string } {
    const path = decode(instanceLocation)
    const missing =
      KEYS[keyword] === 'required' &&
      /(?:required property|does not have) "(.*)"\.$/.exec(error)?.[1]
    if (missing) path.push(missing)
    const limit = limitAt(drawing.root, keywordLocation)
    const key =
      (keyword === 'format' && FORMATS[`${limit}`]) ||
      (KEYS[keyword] === 'required' && !missing ? 'invalid' : KEYS[keyword]) ||
      'invalid'
    const texts: Record<string, Text | undefined> = {
      ...rules,
      ...schemaForm,
      ...locale()?.rules,
      ...locale()?.schemaForm,
    }
    const label = labels.get(path.join('.')) || path.join('.') || formatText(texts.field!)
    return {
      path,
      message: formatText(
        texts[key]!,
        { label, min: limit, max: limit, step: limit },
        locale()?.name,
      ),
    }
  }

  function validate(values: unknown): ReturnType<StandardSchema<Values>['~standard']['validate']> {
    const labels = new Map<string, string | undefined>()
    const instance = toInstance(copy(values as Values), items, drawing, labels)
    const { valid, errors } = validator.validate(instance)
    if (valid) return { value: instance }
    const telling = errors.filter(({ keyword }) => !SUMMARIES.test(keyword))
    const isSummary = (unit: OutputUnit): boolean =>
      telling.some((other) => other.keywordLocation.startsWith(`${unit.keywordLocation}/`))
    const issues = telling.filter((unit) => !/^(one|any)Of$/.test(unit.keyword) || !isSummary(unit))
    return { issues: issues.map((unit) => toIssue(unit, labels)) }
  }

  return {
    '~standard': { version: 1, vendor: 'mortise', validate } as StandardSchema<Values>['~standard'],
  }
}
