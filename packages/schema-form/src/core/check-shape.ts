import type { Values } from '@mortise/validator'
import { isRecord, splitPath } from '@mortise/validator/values'
import { isUnsafeName } from './data'
import { checkAll, placeOf, quote, refuse } from './error'
import { isNeeded, LIMITS, OPERATORS, OPTION, TRIGGERS, type Kind, type Shape } from './spec'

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
  panes: LIST,
  branches: LIST,
  texts: [
    'a list of texts',
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  ],
  'list name': ['the name of a list', (value) => ['string', 'boolean'].includes(typeof value)],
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
  checkAll(Object.entries(shape), ([key, kind]) => {
    if (isNeeded(kind) || record[key] !== undefined)
      checkKind(record[key], kind, placeOf(path, key))
  })
  const { min, max } = record
  if (shape.min && isNumber(min) && isNumber(max) && min > max)
    refuse(placeOf(path, 'min'), `${min} is above max, ${max}`)
}

export function checkPath(key: string | string[], path: string): void {
  const parts = Array.isArray(key) ? key : splitPath(key)
  const unsafe = parts.find(isUnsafeName)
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

export function checkTree(options: unknown[], path: string, depth = 0): void {
  if (depth > LIMITS.nesting) refuse(path, `options nest deeper than ${LIMITS.nesting} levels`)
  options.forEach((option, at) => {
    const [children, place] = [(option as Values).children, `${placeOf(path, at)}.children`]
    if (children == null) return
    checkKind(children, 'options', place)
    checkTree(children as unknown[], place, depth + 1)
  })
}
