import imported from 'async-validator'
import type { Failure, ResolvedRule } from './engine-types'
import { fail, getChild } from './path'
import { isUrl } from './url'
import { isBlank, isEmptyList } from './copying'

// In plain Node ESM, the default import is the whole of its CommonJS module.
const checks = (): object =>
  ((imported as { default?: typeof imported }).default ?? imported).validators

type Check = (
  rule: object,
  value: unknown,
  callback: (keys?: string[]) => void,
  source: object,
  options: object,
) => void

const rangeKeys = (suffix: string): object =>
  Object.fromEntries(['len', 'min', 'max', 'range'].map((key) => [key, () => key + suffix]))

// async-validator calls a message that is a function. Ours give back keys of the locale.
const messages = {
  whitespace: () => 'required',
  enum: () => 'enum',
  pattern: { mismatch: () => 'pattern' },
  types: /* @__PURE__ */ new Proxy({}, { get: (_, type) => () => type }),
  string: /* @__PURE__ */ rangeKeys('Length'),
  number: /* @__PURE__ */ rangeKeys(''),
  array: /* @__PURE__ */ rangeKeys('Items'),
}

/** Runs one of async-validator's checks directly: that is synchronous, and logs nothing. */
function runCheck(type: string, rule: ResolvedRule, value: unknown): readonly string[] {
  if (type === 'url') return isUrl(value) ? [] : [type]
  const check = (getChild(checks(), type) as Check | undefined) ?? fail(`Unknown rule "${type}"`)
  let keys: string[] | undefined
  const own = { ...rule, type, required: false, field: 'value' }
  check(own, value, (found) => (keys = found), { value }, { messages })
  return keys ?? []
}

function failingKeys(rule: ResolvedRule, value: unknown): readonly string[] {
  const { pattern } = rule
  const ranged = (rule.min ?? rule.max ?? rule.len) !== undefined
  const type =
    rule.type ?? (pattern instanceof RegExp ? 'pattern' : ranged || pattern ? 'string' : undefined)

  if (isBlank(value) || (rule.required && isEmptyList(value))) {
    // Still looked up, so that a misspelt name does not wait for a value to be found out.
    if (type) runCheck(type, rule, undefined)
    return rule.required ? ['required'] : []
  }

  let keys = type ? runCheck(type, rule, value) : []
  // async-validator ignores the constraints that a type does not know, such as `max` on an email.
  if (!keys.length && type !== 'string') {
    if (typeof value === 'string' && type !== 'date') keys = runCheck('string', rule, value)
    else if (pattern && typeof value !== 'object') keys = runCheck('pattern', rule, value)
  }
  const hasChoices = rule.enum && typeof value !== 'object'
  return !keys.length && hasChoices ? runCheck('enum', rule, value) : keys
}

/** Checks what a rule states as data: presence, type, range, pattern and choices. */
export function checkDeclarative(rule: ResolvedRule, value: unknown): Failure[] {
  return failingKeys(rule, value).map((key) => ({ path: [], rule, key, params: { value } }))
}
