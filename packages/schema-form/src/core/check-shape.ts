import type { Values } from '@mortise/validator'
import { isRecord, splitPath } from '@mortise/validator/values'
import { placeOf, quote, refuse } from './error'
import { LIMITS, OPERATORS, OPTION, TRIGGERS, type Kind, type Shape } from './spec'

const isNumber = (value: unknown): value is number => typeof value === 'number'
const LIST: Test = ['a list', Array.isArray]

type Test = [wanted: string, test: (value: unknown) => boolean]

const TESTS: Record<Exclude<Kind, readonly string[]>, Test> = {
  string: ['a text', (value) => typeof value === 'string'],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  number: ['a number', isNumber],
  count: ['a whole number from 0', (value) => Number.isInteger(value) && (value as number) >= 0],
  positive: ['a number above 0', (value) => isNumber(value) && value > 0],
  length: [
    'a length such as 120 or "8rem"',
    (value) => /^(auto|[\d.]+(px|r?em|ch|%)?)$/.test(`${value}`) && typeof value !== 'object',
  ],
  any: ['', () => true],
  object: ['an object', isRecord],
  condition: [
    'true, false or a condition',
    (value) => typeof value === 'boolean' || isRecord(value),
  ],
  trigger: [
    '"blur", "change" or a list of them',
    (value) => [value].flat().every((each) => TRIGGERS.includes(each as string)),
  ],
  array: LIST,
  rules: LIST,
  options: LIST,
  items: LIST,
  columns: LIST,
}

export function checkKind(value: unknown, kind: Kind, path: string): void {
  const [wanted, test]: Test =
    typeof kind === 'string'
      ? TESTS[kind]
      : [`one of ${kind.map(quote).join(', ')}`, (each) => kind.includes(each as string)]
  if (!test(value)) refuse(path, `expected ${wanted}, and found ${quote(value)}`)
  if (kind === 'condition' && isRecord(value)) checkCondition(value, path)
  if (kind === 'options') checkOptions(value as unknown[], path)
}

/** Checks the keys that a shape knows. Others are left as they are. */
export function checkShape(value: unknown, shape: Shape, path: string): asserts value is Values {
  checkKind(value, 'object', path)
  const record = value as Values
  for (const [key, kind] of Object.entries(shape)) {
    const needed = kind === 'items' || kind === 'columns'
    if (needed || record[key] !== undefined) checkKind(record[key], kind, placeOf(path, key))
  }
  const { min, max } = record
  if (shape.min && isNumber(min) && isNumber(max) && min > max)
    refuse(placeOf(path, 'min'), `${min} is above max, ${max}`)
}

export function checkPath(key: string, path: string): void {
  const parts = splitPath(key)
  const unsafe = parts.find((each) => ['__proto__', 'constructor', 'prototype'].includes(each))
  if (unsafe) refuse(path, `"${unsafe}" is not allowed in a path`)
  if (!parts.length) refuse(path, 'a path is needed')
}

function checkCondition(condition: Values, path: string): void {
  const forms = ['all', 'any', 'not', 'field'].filter((key) => condition[key] !== undefined)
  if (forms.length !== 1) refuse(path, 'a condition has one of "field", "all", "any" and "not"')
  const [form] = forms
  const [inner, place] = [condition[form], placeOf(path, form)]
  if (form === 'not') return checkKind(inner, 'condition', place)
  if (form !== 'field') {
    checkKind(inner, 'array', place)
    return (inner as unknown[]).forEach((each, at) =>
      checkKind(each, 'condition', placeOf(place, at)),
    )
  }
  const { op, value } = condition
  checkKind(inner, 'string', place)
  checkPath(inner as string, place)
  checkKind(op, OPERATORS, placeOf(path, 'op'))
  if (op === 'in') checkKind(value, 'array', placeOf(path, 'value'))
  if (value === undefined && op !== 'empty' && op !== 'filled')
    refuse(placeOf(path, 'value'), `"${op}" needs a value`)
}

export function checkOptions(options: unknown[], path: string): void {
  if (options.length > LIMITS.options) refuse(path, `more than ${LIMITS.options} options`)
  options.forEach((option, at) => {
    if (typeof option === 'string' || isNumber(option)) return
    checkShape(option, OPTION, placeOf(path, at))
    if (option.value === undefined) refuse(placeOf(path, at), 'an option needs a value')
  })
}
