// Other form builders write "" or null for a setting that is not set, and numbers as texts.
import type { Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import {
  FIELD,
  FORM,
  isAppType,
  OPTION,
  PARTS,
  PROPS,
  RULE,
  shapeOf,
  type Kind,
  type Shape,
} from './spec'

const SIZES: Record<string, string> = { mini: 'small', medium: 'default' }

/** The same object, unless a value changed. `undefined` drops its key. */
function mapValues(record: Values, change: (value: unknown, key: string) => unknown): Values {
  const entries = Object.entries(record).map(([key, value]) => [key, change(value, key)] as const)
  if (entries.every(([key, value]) => value === record[key])) return record
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

function mapList(list: unknown, change: (each: unknown) => unknown): unknown {
  if (!Array.isArray(list)) return list
  const next = list.map(change)
  return next.every((each, at) => each === list[at]) ? list : next
}

/** Gives a definition as its writer meant it: the same object, where it needs nothing. */
export function tidy(config: Values, controls: object | undefined): Values {
  function asKind(value: unknown, kind: Kind, key: string): unknown {
    if (kind === 'any') return value
    if (kind === 'items') return mapList(value, item)
    if (typeof kind === 'string' && kind in PARTS)
      return mapList(value, (each) => asShape(each, PARTS[kind as keyof typeof PARTS]))
    const mayBeEmpty = kind === 'string' && !['optionsUrl', 'remote', 'action'].includes(key)
    if (value === null || (value === '' && !mayBeEmpty)) return undefined
    if (kind === 'rules')
      return mapList(isRecord(value) ? [value] : value, (each) => asShape(each, RULE))
    if (kind === 'options') return mapList(value, (each) => asShape(each, OPTION))
    if (key === 'definitions' && isRecord(value)) return mapValues(value, item)
    if (kind === 'string' && typeof value === 'number') return `${value}`
    if (typeof value !== 'string') return value
    if (key === 'size' && Object.hasOwn(SIZES, value)) return SIZES[value]
    if (/^(number|count|positive)$/.test(`${kind}`) && /^-?\d+(\.\d+)?$/.test(value)) return +value
    if (/^(boolean|condition)$/.test(`${kind}`) && /^(true|false)$/.test(value))
      return value === 'true'
    return value
  }

  const asShape = (given: unknown, shape: Shape): unknown =>
    isRecord(given)
      ? mapValues(given, (value, key) =>
          Object.hasOwn(shape, key) ? asKind(value, shape[key], key) : value,
        )
      : given

  function item(given: unknown): unknown {
    if (!isRecord(given)) return given
    const type = `${given.type}`
    if (isAppType(type, controls)) return asShape(given, FIELD)
    return mapValues(asShape(given, shapeOf(type)) as Values, (value, key) =>
      key === 'props' && Object.hasOwn(PROPS, type) ? asShape(value, PROPS[type]) : value,
    )
  }

  return asShape(config, FORM) as Values
}
