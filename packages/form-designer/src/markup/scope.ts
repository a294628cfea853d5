// Paths and conditions as the expressions of a template.
import type { Comparison, Condition } from '@mortise/schema-form'
import { splitPath } from '@mortise/validator/values'
import { Code, isName, literal } from './syntax'

const SIGNS = { gt: '>', gte: '>=', lt: '<', lte: '<=' }
const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length)

/** A path, in which a row is the variable that holds its index. */
export type Path = (string | Code)[]

export const valueAt = (path: Path, optional = ''): string =>
  path.reduce<string>((text, key, at) => {
    const dot = at ? optional : ''
    return typeof key === 'string' && isName(key)
      ? `${text}${dot || '.'}${key}`
      : `${text}${dot}[${literal(key)}]`
  }, 'model')

export const propOf = (path: Path): string | Code =>
  path.every((key) => typeof key === 'string')
    ? path.join('.')
    : path.every((key) => key instanceof Code || isName(key))
      ? new Code(
          `\`${path.map((key) => (key instanceof Code ? `\${${key.text}}` : key)).join('.')}\``,
        )
      : new Code(literal(path))

export const otherPath = (field: string, own: Path): Path =>
  splitPath(field).map((key, at) => (key === '*' ? own[at] : key))

function comparison({ field, op, value }: Comparison, own: Path): string {
  const actual = valueAt(otherPath(field, own))
  const equals = (wanted: unknown): string =>
    isBlank(wanted)
      ? `isBlank(${actual})`
      : typeof wanted === 'object'
        ? `JSON.stringify(${actual}) === ${literal(JSON.stringify(wanted))}`
        : `${actual} === ${literal(wanted)}`
  switch (op) {
    case 'empty':
      return `isEmpty(${actual})`
    case 'filled':
      return `!isEmpty(${actual})`
    case 'eq':
      return equals(value)
    case 'ne':
      return isBlank(value) ? `!${equals(value)}` : equals(value).replace(' === ', ' !== ')
    case 'in':
      return `(${(value as unknown[]).map(equals).join(' || ') || false})`
    case 'includes':
      return `!!${actual}?.includes(${literal(value)})`
    default:
      return `(!isBlank(${actual}) && ${actual}! ${SIGNS[op]} ${literal(value)})`
  }
}

function expression(condition: Condition, own: Path, isInner = false): string {
  if (typeof condition === 'boolean') return `${condition}`
  if ('field' in condition) return comparison(condition, own)
  if ('not' in condition) return `!(${expression(condition.not, own)})`
  const [parts, sign] = 'all' in condition ? [condition.all, ' && '] : [condition.any, ' || ']
  const joined =
    parts.map((each) => expression(each, own, true)).join(sign) || `${'all' in condition}`
  return isInner && parts.length > 1 ? `(${joined})` : joined
}

/** For an attribute: nothing where it never holds. */
export const when = (condition: Condition | undefined, own: Path): Code | true | undefined =>
  typeof condition === 'object' ? new Code(expression(condition, own)) : condition || undefined

export const HELPERS: Record<string, string> = {
  isEmpty: `const isEmpty = (value: unknown): boolean =>
  isBlank(value) || value === false || (typeof value === 'object' && Object.values(value!).every(isEmpty))`,
  isBlank: `const isBlank = (value: unknown) => value == null || value === '' || (Array.isArray(value) && !value.length)`,
}
