// Imports no Vue, so that a server can hold submitted values to the definition that drew the form.
import {
  validate,
  type CheckResult,
  type Rule,
  type ValidateOptions,
  type Values,
} from '@mortise/validator'
import { getPath } from '@mortise/validator/values'
import { isUnsafeName } from './core/data'
import { holdsValue, isDisabled, isVisible, toDrawn } from './core/items'
import { parseConfig } from './core/parse'
import { rulesOf } from './core/rules'
import type { ParseOptions, RequestFunction } from './core/types'
import { asJudge, walk } from './core/walk'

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
  const drawn = toDrawn(parseConfig(config, options), options.controls)
  // Refuses a cycle before a condition walks into it.
  await validate(values)
  const rules: Record<string, Rule[]> = Object.create(null)
  const labels: Record<string, string | undefined> = Object.create(null)

  walk({ config: drawn, values, fits: asJudge(options.schema)?.fits }, (item, path) => {
    if (!isVisible(item, values, path) || isDisabled(item, values, path)) return false
    // No rule can name such a path. A JSON Schema still judges what is there.
    if (path.some((key) => !/^[^.[\]*]+$/.test(key) || isUnsafeName(key))) return false
    const name = path.join('.')
    const isUnasked =
      drawn.sparse &&
      getPath(values, path) === undefined &&
      !item.required &&
      !/required/.test(JSON.stringify(item.rules))
    if (holdsValue(item) && name && !isUnasked) {
      if (!options.request && item.rules?.some((rule) => typeof rule === 'object' && rule.remote)) {
        throw new TypeError(
          `[Mortise] "${name}" has a remote rule, and no "request" function was given`,
        )
      }
      rules[name] = [
        ...(rules[name] ?? []),
        ...rulesOf(item, path, { request: options.request, sparse: drawn.sparse }),
      ]
      labels[name] = item.label
    } else if (item.type === 'group' && item.key && !drawn.sparse)
      rules[name] ??= [{ type: 'object' }]
    // The rows of a list that is too long are not worth a check, or a request, each.
    const rows = (item.type === 'list' || item.type === 'table') && getPath(values, path)
    return !(Array.isArray(rows) && rows.length > (item.max ?? Infinity))
  })
  return validate(values, rules, { ...options, labels })
}
