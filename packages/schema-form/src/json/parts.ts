import type { Values } from '@mortise/validator'
import { getPath, isRecord } from '@mortise/validator/values'
import { refuse } from '../core/error'
import type { Condition } from '../core/types'
import { resolveRef } from './pointer'
import type { Reader } from './reader'
import { allOf, present, toCondition } from './to-condition'

/** A schema that applies to a value. */
export interface Source {
  schema: unknown
  /** Where it stands, as a JSON pointer. */
  at: string
  /** It applies only while this holds. */
  guard?: Condition
  /** Its condition could not be read, so its fields show and are not marked as required. */
  unsure?: boolean
  /** The references that were followed to get here. */
  trail: readonly string[]
}

export function below(source: Source, ...keys: (string | number)[]): Source {
  const path = keys.map(String)
  const pointer = path.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')
  return { ...source, schema: getPath(source.schema, path), at: source.at + pointer }
}

const isNull = (schema: unknown): boolean =>
  isRecord(schema) && (schema.type === 'null' || schema.const === null)

/** The one value that a schema allows, in a list of one. */
export const constantOf = (schema: unknown): unknown[] | undefined =>
  !isRecord(schema)
    ? undefined
    : 'const' in schema
      ? [schema.const]
      : Array.isArray(schema.enum) && schema.enum.length === 1
        ? schema.enum
        : undefined

function alternatives(source: Source, keyword: string, reader: Reader): Source[] {
  const listed = (source.schema as Values)[keyword]
  if (!Array.isArray(listed)) return []
  const targets = listed.map((each) => resolveRef(reader.root, each?.$ref) ?? each)
  const nullable = targets.some(isNull) ? [{ ...source, schema: { nullable: true } }] : []
  const others = [...listed.keys()].filter((at) => !isNull(targets[at]))
  if (others.every((at) => constantOf(targets[at]))) {
    const choices = others.map((at) => ({
      value: constantOf(targets[at])![0],
      label: listed[at].title ?? targets[at].title,
    }))
    return [{ ...source, schema: { choices } }, ...nullable]
  }
  if (others.length === 1) return [below(source, keyword, others[0]), ...nullable]
  reader.report(
    `${source.at}/${keyword}`,
    'alternatives that are not constants cannot be drawn; they are still checked',
  )
  return []
}

function branches(source: Source, path: string, reader: Reader): Source[] {
  const schema = source.schema as Values
  const guarded = (branch: Source, condition: Condition): Source => ({
    ...branch,
    guard: allOf([source.guard ?? true, condition]),
  })
  const found: Source[] = []
  if (schema.if !== undefined) {
    const condition = toCondition(schema.if, path, reader)
    if (condition === undefined)
      reader.report(
        `${source.at}/if`,
        'this condition cannot be drawn, so the fields of its branches always show',
      )
    const [then, otherwise] = [below(source, 'then'), below(source, 'else')]
    if (condition !== undefined)
      found.push(guarded(then, condition), guarded(otherwise, { not: condition }))
    else found.push(...[then, otherwise].map((each) => ({ ...guarded(each, true), unsure: true })))
  }
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    for (const [key, needed] of Object.entries(isRecord(schema[keyword]) ? schema[keyword] : {})) {
      const branch = below(source, keyword, key)
      found.push(
        guarded(
          Array.isArray(needed) ? { ...branch, schema: { required: needed } } : branch,
          present(path ? `${path}.${key}` : key),
        ),
      )
    }
  }
  return found
}

/** Every schema that applies to the value at `path`, through `$ref`, `allOf` and conditions. */
export function flatten(source: Source, path: string, reader: Reader): Source[] {
  if (--reader.budget < 0) refuse(source.at, 'the references expand to too large a schema')
  const { schema, at, trail } = source
  if (!isRecord(schema)) return schema === undefined ? [] : [source]

  const inner: Source[] = []
  const { $ref, $dynamicRef, $recursiveRef, title, description } = schema
  if ($dynamicRef ?? $recursiveRef) reader.report(at, 'a dynamic reference cannot be drawn')
  if ($ref !== undefined) {
    const target = resolveRef(reader.root, $ref)
    if (target === undefined)
      reader.report(`${at}/$ref`, `${JSON.stringify($ref)} is no pointer into this schema`)
    else if (trail.includes($ref as string))
      reader.report(`${at}/$ref`, 'a schema that contains itself cannot be drawn')
    else
      inner.push({
        ...source,
        schema: target,
        at: $ref as string,
        trail: [...trail, $ref as string],
      })
    if (reader.draft7) {
      const notes = { ...source, schema: { title, description, default: schema.default } }
      return [notes, ...inner.flatMap((each) => flatten(each, path, reader))]
    }
  }
  if (Array.isArray(schema.allOf))
    inner.push(...schema.allOf.map((_, index) => below(source, 'allOf', index)))
  inner.push(
    ...alternatives(source, 'oneOf', reader),
    ...alternatives(source, 'anyOf', reader),
    ...branches(source, path, reader),
  )
  return [source, ...inner.flatMap((each) => flatten(each, path, reader))]
}
