import { checkField, isBlocking } from './check-field'
import { checkCustom, faultVerdict } from './custom'
import { reportNearMiss } from './diagnostics'
import type { Run, Verdict } from './engine-types'
import { describe } from './messages'
import { expandPath, fail, getPath, isObject, matchesPath, parsePath } from './path'
import type { Values } from './path-types'
import { defineRule, type RuleDefinition } from './registry'
import { createPathTable, resolveRules } from './resolve'
import { applyOutputs, toResult } from './result'
import type { CheckResult, Issue, RuleInput, Rules, ValidateOptions, Validator } from './types'
import { snapshot } from './copying'

/**
 * Checks values against rules, with no Vue and no DOM. Invalid values resolve with their errors.
 * It rejects only for what cannot be checked: a cycle, nesting past the limit, a refused path.
 */
export function validate<T extends object, Output = T>(
  values: T,
  rules?: Rules<NoInfer<T>>,
  options?: ValidateOptions<NoInfer<T>, Output>,
): Promise<CheckResult<T, Output>>
export async function validate(
  input: object,
  rules: object = {},
  options: ValidateOptions<Values, unknown> = {},
): Promise<CheckResult<Values, unknown>> {
  if (!isObject(input)) fail(`validate needs an object of values, and got ${String(input)}`)
  const values = snapshot(input)
  const controller = new AbortController()
  const run: Run = {
    ...options,
    values,
    signal: () => controller.signal,
    onError: options.onError ?? console.error,
  }

  const table = createPathTable<RuleInput>(rules)
  const only = options.keys?.map(parsePath)
  const paths = new Map(
    table.patterns
      .filter((pattern) => only?.some((key) => matchesPath(key, pattern)) ?? true)
      .flatMap((pattern) => expandPath(values, pattern))
      .map((path) => [JSON.stringify(path), path]),
  )
  if (process.env.NODE_ENV !== 'production') {
    const names = new Set([...paths.values()].map((path) => path.join('.')))
    for (const path of paths.values()) reportNearMiss(values, path, names)
  }

  const checkPath = async (path: string[]): Promise<[string[], Verdict]> => {
    const value = getPath(values, path)
    try {
      const own = resolveRules(table.get(path), values, run.scope)
      return [path, await checkField(own, value, path, run)]
    } catch (error) {
      return [path, faultVerdict(error, value, run)]
    }
  }
  const verdicts: [string[], Verdict][] = []
  const stopped = (): boolean => !!(options.first && verdicts.at(-1)?.[1].failures.some(isBlocking))
  if (options.first) {
    for (const path of paths.values()) if (!stopped()) verdicts.push(await checkPath(path))
  } else {
    for (const each of await Promise.all([...paths.values()].map(checkPath))) verdicts.push(each)
  }
  if (options.schema && !stopped()) {
    verdicts.push([[], await checkCustom({ schema: options.schema }, values, [], values, run)])
  }
  // Tells a validator that ran out of time to stop.
  controller.abort()

  const labels = createPathTable<string>(options.labels)
  const issues = verdicts.flatMap(([field, { failures }]) =>
    failures.map((failure): Issue => {
      const keys = [...field, ...failure.path]
      const path = keys.join('.')
      const message = describe(failure, labels.get(keys).at(-1) ?? path, options)
      return { path, message, level: isBlocking(failure) ? 'error' : 'warning' }
    }),
  )
  return toResult(issues, values, () => applyOutputs(values, verdicts))
}

export interface ScopedValidator {
  validate: typeof validate
  /** Names a rule for this validator only. */
  defineRule(name: string, definition: RuleDefinition | Validator): void
}

/** A validator with its own default options and its own named rules. */
export function createValidator(
  defaults: Pick<ValidateOptions, 'locale' | 'messages' | 'timeout' | 'onError'> = {},
): ScopedValidator {
  const scope: ScopedValidator = {
    validate: (values, rules, options) =>
      validate(values, rules, {
        ...defaults,
        ...options,
        messages: { ...defaults.messages, ...options?.messages },
        scope,
      }),
    defineRule: (name, definition) => defineRule(name, definition, scope),
  }
  return scope
}
