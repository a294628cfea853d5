// Each is an import of its own, so an app that uses none of them ships none of them.
import { namedRules as english } from '@mortise/locale/texts'
import type { ResolvedRule } from './engine-types'
import { formatSize, isAccepted } from '@mortise/files/internal'
import { alignPath, getChild, getPath, isObject } from './path'
import { defineRule, findRule } from './registry'
import type { Rule, Validator } from './types'
import { isBlank, isSame, clone } from './copying'

/** What any built-in rule accepts besides its own settings. */
export type BuiltInOptions = Pick<Rule, 'required' | 'message' | 'trigger' | 'level' | 'when'>

/** A rule that fits the values of any form. */
export type BuiltInRule = Omit<
  Rule<never>,
  'fields' | 'defaultField' | 'when' | `${string}alidator`
>

function builtIn(key: keyof typeof english, validator: Validator, rest?: object): BuiltInRule {
  const rule: ResolvedRule = { text: [key, english[key]], validator, ...rest }
  return rule
}

/** Digits of a number in each region's own notation, with its country code allowed in front. */
const REGIONS = {
  CN: /^(?:\+86|0086)?1[3-9]\d{9}$/,
  TW: /^(?:\+886|0)9\d{8}$/,
  JP: /^(?:\+81|0)[1-9]\d{8,9}$/,
  KR: /^(?:\+82|0)[1-9]\d{7,9}$/,
  GB: /^(?:\+44|0)[1-9]\d{8,9}$/,
  US: /^(?:\+?1)?[2-9]\d{2}[2-9]\d{6}$/,
}

export type PhoneRegion = keyof typeof REGIONS

const checkPhone: Validator = ({ params }, value) => {
  const region = params?.region
  const pattern = region instanceof RegExp ? region : getChild(REGIONS, String(region))
  if (region && !pattern) {
    throw new RangeError(`[Mortise] Unknown phone region "${region}". Pass a RegExp for it`)
  }
  if (isBlank(value)) return true
  if (typeof value !== 'string' && typeof value !== 'number') return false
  const digits = String(value).replace(/[\s().-]/g, '')
  return digits.search((pattern as RegExp | undefined) ?? /^\+[1-9]\d{6,14}$/) >= 0
}

/** An international number (`+` and 7 to 15 digits), or one that fits a region or a pattern. */
export const phone = (region?: PhoneRegion | RegExp, options?: BuiltInOptions): BuiltInRule =>
  builtIn('phone', checkPhone, { params: { region }, ...options })

const checkEquals: Validator = ({ params }, value, _done, _source, { values, path }) => {
  const field = params?.field
  if (typeof field !== 'string') throw new TypeError('[Mortise] "equals" needs params.field')
  return isSame(clone(value), getPath(values, alignPath(field, path)))
}

/** The same value as another field, whose edits recheck this one. `*` is this field's own row. */
export const equals = (field?: string, options?: BuiltInOptions): BuiltInRule =>
  builtIn('equals', checkEquals, { params: { field }, checkBlank: true, ...options })

const checkAccepted: Validator = (_rule, value) =>
  ([true, 1, 'true', '1', 'on', 'yes'] as unknown[]).includes(value)

/** A ticked box: `true`, or what a native form posts for one. */
export const accepted = (options?: BuiltInOptions): BuiltInRule =>
  builtIn('accepted', checkAccepted, { checkBlank: true, ...options })

const checkNumeric: Validator = (_rule, value) =>
  isBlank(value) || (typeof value !== 'object' && /^\d+$/.test(String(value)))

/** Digits typed as text, such as a one-time code, where leading zeros matter. */
export const numeric = (options?: BuiltInOptions): BuiltInRule =>
  builtIn('numeric', checkNumeric, options)

type FileLike = { name?: string; size?: unknown; type?: string }

/** A value may be one file, or an array or `FileList` of them. */
const filesIn = (value: unknown): unknown[] =>
  isBlank(value)
    ? []
    : isObject(value) && Symbol.iterator in value
      ? [...(value as unknown as unknown[])]
      : [value]

const everyFile = (value: unknown, test: (file: FileLike) => boolean): boolean =>
  filesIn(value).every((file) => isObject(file) && test(file))

function maxIn(params: Rule['params']): number {
  const max = Number(params?.max ?? NaN)
  if (Number.isNaN(max)) throw new TypeError('[Mortise] A file rule needs params.max')
  return max
}

const checkFileType: Validator = ({ params }, value) => {
  if (!params?.accept) throw new TypeError('[Mortise] "fileType" needs params.accept')
  return everyFile(value, (file) => isAccepted(file, String(params.accept)))
}

/** Files with one of these extensions or media types, written as for a file input's `accept`. */
export const fileType = (accept?: string | string[], options?: BuiltInOptions): BuiltInRule =>
  builtIn('fileType', checkFileType, { params: { accept }, ...options })

const checkFileSize: Validator = ({ params }, value) =>
  everyFile(value, ({ size }) => Number(size ?? 0) <= maxIn(params))

const wordSize: NonNullable<ResolvedRule['wordParams']> = (params, language) => ({
  size: formatSize(Number(params?.max), language),
})

/** Files of at most this many bytes each. One with no `size`, as a stored one may be, passes. */
export const fileSize = (max?: number, options?: BuiltInOptions): BuiltInRule =>
  builtIn('fileSize', checkFileSize, { params: { max }, wordParams: wordSize, ...options })

const checkFileCount: Validator = ({ params }, value) => filesIn(value).length <= maxIn(params)

/** At most this many files. */
export const fileCount = (max?: number, options?: BuiltInOptions): BuiltInRule =>
  builtIn('fileCount', checkFileCount, { params: { max }, ...options })

/** Makes them all available by name, for rules that are plain data. A name in use is kept. */
export function defineBuiltInRules(scope?: object): void {
  const all = { phone, equals, accepted, numeric, fileType, fileSize, fileCount }
  for (const [name, create] of Object.entries(all)) {
    if (!findRule(name, scope)) defineRule(name, create(), scope)
  }
}
