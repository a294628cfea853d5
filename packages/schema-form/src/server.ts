// Imports no Vue, so that a server can hold submitted values to the definition that drew the form.
import {
  validate,
  type CheckResult,
  type Rule,
  type ValidateOptions,
  type Values,
} from '@mortise/validator'
import { getPath } from '@mortise/validator/values'
import { holdsValue, isDisabled, isVisible, walk } from './core/items'
import { parseConfig } from './core/parse'
import { rulesOf } from './core/rules'
import type { ParseOptions, RequestFunction } from './core/types'

export { ConfigError } from './core/error'
export type * from './core/types'
export { parseConfig }

export interface ValidateConfigOptions
  extends
    Pick<
      ValidateOptions<Values, unknown>,
      'schema' | 'locale' | 'messages' | 'timeout' | 'onError'
    >,
    Pick<ParseOptions, 'controls' | 'scope'> {
  /** Needed where the definition has remote rules. */
  request?: RequestFunction
}

/** Resolves what the form's `check()` does. Rejects with a `ConfigError` for a bad definition. */
export async function validateByConfig(
  values: Values,
  config: unknown,
  options: ValidateConfigOptions = {},
): Promise<CheckResult<Values, unknown>> {
  const { formItemList } = parseConfig(config, options)
  // Refuses a cycle before a condition walks into it.
  await validate(values)
  const rules: Record<string, Rule[]> = Object.create(null)
  const labels: Record<string, string | undefined> = Object.create(null)

  walk(formItemList, values, (item, path) => {
    if (!isVisible(item, values, path) || isDisabled(item, values, path)) return false
    const name = path.join('.')
    if (holdsValue(item)) {
      if (!options.request && item.rules?.some((rule) => typeof rule === 'object' && rule.remote)) {
        throw new TypeError(
          `[Mortise] "${name}" has a remote rule, and no "request" function was given`,
        )
      }
      rules[name] = [...(rules[name] ?? []), ...rulesOf(item, path, options.request)]
      labels[name] = item.label
    } else if (item.type === 'group' && item.key) rules[name] ??= [{ type: 'object' }]
    // The rows of a list that is too long are not worth a check, or a request, each.
    const rows = item.type === 'list' && getPath(values, path)
    return !(Array.isArray(rows) && rows.length > (item.max ?? Infinity))
  })
  return validate(values, rules, { ...options, labels })
}
