// Each is an import of its own, so an app that uses none of them ships none of them.
import { namedRules as english } from '@mortise/locale/texts'
import type { ResolvedRule } from './engine-types'
import { alignPath, getChild, getPath } from './path'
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

/** Makes the four available by name, for rules that are plain data. A name in use is kept. */
export function defineBuiltInRules(scope?: object): void {
  for (const [name, create] of Object.entries({ phone, equals, accepted, numeric })) {
    if (!findRule(name, scope)) defineRule(name, create(), scope)
  }
}
