import { checkCustom, codeOf, faultVerdict, isAsync } from './custom'
import { checkDeclarative } from './declarative'
import type { Failure, MaybePromise, ResolvedRule, Run, Verdict } from './engine-types'
import { checkDepth, getChild, isObject, isUnsafeKey, keysOf } from './path'
import type { Values } from './path-types'
import { resolveRules, rulesBelow } from './resolve'
import { isBlank } from './copying'

export const isBlocking = (failure: Failure): boolean => failure.rule?.level !== 'warning'

/** Continues at once where there is nothing to wait for, so plain rules need no promise. */
export const andThen = <A, B>(
  value: MaybePromise<A>,
  next: (value: A) => MaybePromise<B>,
): MaybePromise<B> => (value instanceof Promise ? value.then(next) : next(value))

/** Takes items in turn, until a step returns false. */
function inTurn<T>(
  items: readonly T[],
  step: (item: T) => MaybePromise<boolean>,
  from = 0,
): MaybePromise<unknown> {
  for (let at = from; at < items.length; at++) {
    const goOn = step(items[at])
    if (goOn instanceof Promise) return goOn.then((yes) => yes && inTurn(items, step, at + 1))
    if (!goOn) return
  }
}

/** Checks the keys of an object or the rows of an array against `fields` and `defaultField`. */
function checkBelow(
  rule: ResolvedRule,
  parent: Values,
  path: readonly string[],
  outer: Run,
): MaybePromise<Verdict> {
  const run: Run = Object.assign(Object.create(outer) as Run, rule.options)
  const failures: Failure[] = []
  const value = (Array.isArray(parent) ? [...parent] : { ...parent }) as Values
  let changed = false
  const keys = [...(rule.defaultField ? keysOf(parent) : []), ...Object.keys(rule.fields ?? {})]

  const done = inTurn([...new Set(keys)], (key) => {
    const below = [...path, key]
    if (!rule.transform && run.skip?.(below)) return true
    checkDepth(below)
    const rules = resolveRules(rulesBelow(rule, key), run.values, run.scope)
    const child = getChild(parent, key)
    return andThen(checkField(rules, child, below, run, parent), (verdict) => {
      failures.push(...verdict.failures.map((each) => ({ ...each, path: [key, ...each.path] })))
      if (!Object.is(verdict.value, child) && !isUnsafeKey(key)) {
        value[key] = verdict.value
        changed = true
      }
      return !(run.first && failures.some(isBlocking))
    })
  })
  return andThen(done, () => ({ failures, value: changed ? value : parent }))
}

/**
 * Runs one field's rules: first all that they state as data, then their functions, with those
 * known to be asynchronous last. A function may cost a request, so none runs after an error.
 */
export function checkField(
  rules: readonly ResolvedRule[],
  input: unknown,
  path: readonly string[],
  run: Run,
  source: Values = run.values,
): MaybePromise<Verdict> {
  const failures: Failure[] = []
  const later: [order: number, given: unknown, start: () => MaybePromise<Verdict | undefined>][] =
    []
  const { firstFields } = run
  const firstOnly =
    run.first || firstFields === true || (firstFields && firstFields.includes(path.join('.')))
  let value = input

  try {
    for (const rule of rules) {
      if (firstOnly && failures.some(isBlocking)) break
      if (rule.transform) value = rule.transform(value)
      const given = value
      if (rule.name && !rule.checkBlank && !rule.required && isBlank(given)) continue

      const found = checkDeclarative(rule, given)
      failures.push(...(firstOnly ? found.slice(0, 1) : found))
      if (found.length) continue

      if ((rule.fields || rule.defaultField) && isObject(given)) {
        later.push([0, given, () => checkBelow(rule, given, path, run)])
      }
      if (codeOf(rule)) {
        const start = (): MaybePromise<Verdict> => checkCustom(rule, given, path, source, run)
        later.push([
          isAsync(rule) ? 1 : 0,
          given,
          () => (run.call ? run.call(rule, start, given) : start()),
        ])
      }
    }
  } catch (error) {
    return faultVerdict(error, input, run)
  }

  const done = inTurn(
    later.sort((a, b) => a[0] - b[0]),
    ([, given, start]) =>
      !failures.some(isBlocking) &&
      andThen(start(), (verdict) => {
        if (!verdict) return true
        failures.push(...verdict.failures)
        if (!Object.is(verdict.value, given)) value = verdict.value
        return true
      }),
  )
  return andThen(done, () => ({ failures, value }))
}
