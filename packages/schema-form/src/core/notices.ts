// What does no harm, but was hardly meant.
import type { Values } from '@mortise/validator'
import { isRecord, splitPath } from '@mortise/validator/values'
import { isUnanswered } from './data'
import { placeOf, quote } from './error'
import { placeholdersOf } from './request'
import { ALIASES, RULE, type Shape } from './spec'
import type { Comparison, Condition, ConfigItem, ConfigNotice } from './types'

export interface Seen {
  item: ConfigItem
  shape: Shape
  /** In the definition. */
  path: string
  /** Of its value, with `*` for a row. */
  field?: string
}

const lettersOf = (name: string): string => [...name.toLowerCase()].sort().join('')

/** The same letters, or all but one. */
function isTypoOf(given: string, known: string): boolean {
  const [short, long] = [given, known].map(lettersOf).sort((a, b) => a.length - b.length)
  const without = [...long].map((_, at) => long.slice(0, at) + long.slice(at + 1))
  return short.length > 3 && (short === long || without.includes(short))
}

export const HINT = 'Did you mean'

export function unknownKeys(record: Values, shape: Shape, path: string): ConfigNotice[] {
  return Object.keys(record)
    .filter((key) => !Object.hasOwn(shape, key) && !/^(type|version)$|^\$|^x-/.test(key))
    .filter((key) => !Object.hasOwn(ALIASES, key) || ALIASES[key] !== record.type)
    .map((key) => {
      const meant = Object.keys(shape).find((each) => isTypoOf(key, each))
      return {
        path: placeOf(path, key),
        reason: `this key has no effect${meant ? `. ${HINT} "${meant}"?` : ''}`,
      }
    })
}

function comparisonsIn(condition: Condition | undefined): Comparison[] {
  if (typeof condition !== 'object') return []
  if ('field' in condition) return [condition]
  if ('not' in condition) return comparisonsIn(condition.not)
  return ('all' in condition ? condition.all : condition.any).flatMap(comparisonsIn)
}

/** As JSON, where the item takes one or several of a fixed, flat list. */
const offeredBy = ({ type, options, optionsUrl }: ConfigItem): string[] | undefined =>
  ['select', 'radio', 'checkbox'].includes(type) && !optionsUrl
    ? options?.map((each) => JSON.stringify(isRecord(each) ? each.value : each))
    : undefined

function notOffered(item: ConfigItem, value: unknown): unknown {
  const offered = offeredBy(item)
  return (
    offered &&
    [value].flat().find((each) => !isUnanswered(each) && !offered.includes(JSON.stringify(each)))
  )
}

export function noticesOf(all: Seen[]): ConfigNotice[] {
  const fields = new Map<string | undefined, ConfigItem[]>()
  for (const { field, item } of all)
    fields.set(field, [...(field ? (fields.get(field) ?? []) : []), item])
  const around = new Set(
    all.flatMap(({ field }) => splitPath(field).map((_, at, keys) => keys.slice(0, at).join('.'))),
  )
  const exists = (field: string): boolean =>
    field.startsWith('^') ||
    around.has(field) ||
    splitPath(field).some((_, at, keys) => fields.has(keys.slice(0, at + 1).join('.')))

  return all.flatMap(({ item, shape, path, field }) => {
    const found = unknownKeys(item, shape, path)
    const note = (key: string, reason: string): number =>
      found.push({ path: placeOf(path, key), reason })
    function checkField(key: string, field: string): void {
      if (!exists(field)) note(key, `no item has the key ${quote(field)}`)
    }
    function checkCondition(key: string, condition: Condition | undefined): void {
      for (const { field, op, value } of comparisonsIn(condition)) {
        checkField(key, field)
        const [other, second] = fields.get(field) ?? []
        const stale =
          other && !second && /^(eq|ne|in|includes)$/.test(op)
            ? notOffered(other, value)
            : undefined
        if (stale !== undefined) note(key, `${quote(stale)} is no option of ${quote(field)}`)
      }
    }

    for (const key of ['visible', 'required', 'disable', 'disabled'] as const)
      if (shape[key]) checkCondition(key, item[key])
    if (shape.props && around.has(field!))
      note('key', 'another key lies inside this one, and each would overwrite the other')
    if (shape.options) {
      const met = new Set<string>()
      const twice = offeredBy(item)?.find((each) => met.size === met.add(each).size)
      if (twice) note('options', `two options have the value ${twice}`)
      const stale = notOffered(item, item.value)
      if (stale !== undefined) note('value', `the default ${quote(stale)} is not among the options`)
      for (const field of placeholdersOf(item.optionsUrl ?? '')) checkField('optionsUrl', field)
    }
    for (const [at, rule] of (shape.rules ? (item.rules ?? []) : []).entries()) {
      if (typeof rule === 'string') continue
      const key = `rules[${at}]`
      found.push(...unknownKeys(rule, RULE, placeOf(path, key)))
      checkCondition(`${key}.when`, rule.when)
      for (const field of [...placeholdersOf(rule.remote ?? ''), rule.params?.field ?? []].flat())
        checkField(key, `${field}`)
      if (/^\/.*\/[a-z]*$/.test(rule.pattern ?? ''))
        note(`${key}.pattern`, 'its slashes must be in the text too. Leave them out')
    }
    return found
  })
}
