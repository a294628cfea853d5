import { fromCallback, fromReturned, fromSchema, isRefusal } from './answers'
import { warn } from './diagnostics'
import type { MaybePromise, ResolvedRule, Run, Verdict } from './engine-types'
import type { Values } from './path-types'
import { askSchema, hasAsyncTest } from './schemas'
import type { StandardResult, Validator } from './types'

const DEFAULT_TIMEOUT = 10_000

const answeredLate = /* @__PURE__ */ new WeakSet<object>()
/** Functions that were seen to call back later, though they declare no callback. */
const calledBackLate = /* @__PURE__ */ new WeakSet<object>()

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

export const codeOf = (rule: ResolvedRule): object | undefined =>
  rule.asyncValidator ?? rule.validator ?? rule.schema

/** A debouncer hides the parameters of what it wraps, and returns the answer of an earlier call. */
const isDebounced = (code: object): boolean => typeof code === 'function' && 'cancel' in code

/** A plain function that answers later is found out by its first call. */
export function isAsync(rule: ResolvedRule): boolean {
  const code = codeOf(rule)
  return (
    !!code &&
    (!!(rule.asyncValidator || rule.debounce) ||
      code.constructor?.name === 'AsyncFunction' ||
      isDebounced(code) ||
      answeredLate.has(code) ||
      hasAsyncTest.has(code) ||
      calledBackLate.has(code))
  )
}

/** A fault has no rule: it takes the general text, and blocks even where the rule only warns. */
const asFault = (value: unknown): Verdict => ({ failures: [{ path: [], key: 'fault' }], value })

export function faultVerdict(error: unknown, value: unknown, run: Run): Verdict {
  run.onError(error)
  return asFault(value)
}

/** Calls a rule's validator or schema. Gives a promise only if the answer is not there at once. */
export function checkCustom(
  rule: ResolvedRule,
  value: unknown,
  path: readonly string[],
  source: Values,
  run: Run,
): MaybePromise<Verdict> {
  const name = path.join('.')
  const validator: Validator | undefined = rule.asyncValidator ?? rule.validator
  let verdict: Verdict | undefined
  let isCalling = true
  let deliver: ((verdict: Verdict) => void) | undefined

  function settle(next: Verdict): void {
    if (!verdict) {
      verdict = next
      return deliver?.(next)
    }
    if (verdict.failures.length || !next.failures.length) return
    if (isCalling) {
      // The first answer counts, as in async-validator: validators that lack a `return` rely on it.
      if (process.env.NODE_ENV !== 'production') {
        warn(`The validator of "${name}" passed and then failed. The first answer counts.`)
      }
      return
    }
    verdict = next
    run.onError(new Error(`[Mortise] The validator of "${name}" failed after it had passed`))
    run.overrule?.(rule, next)
  }

  function callback(answer: unknown): void {
    if (!isCalling) calledBackLate.add(validator!)
    settle(fromCallback(answer, rule, value))
  }

  function onThrow(error: unknown): void {
    // A schema refuses through its issues, so whatever it throws is a fault.
    if (validator && isRefusal(error)) settle(fromReturned(error, rule, value))
    else if (isCalling) verdict = faultVerdict(error, value, run)
    else if (!verdict?.failures.length) settle(faultVerdict(error, value, run))
  }

  function whenReady(result: unknown, use: (result: never) => void): void {
    if (!isThenable(result)) return use(result as never)
    Promise.resolve(result as PromiseLike<never>)
      .then(use)
      .catch(onThrow)
  }

  function callValidator(code: Validator): void {
    const info = { ...rule, field: path.at(-1) ?? '', fullField: name }
    const options = { signal: run.signal(), values: run.values, path }
    const result = code(info, value, callback, source, options)
    if (isDebounced(code)) return
    const hasCallback = code.length > 2 || calledBackLate.has(code)
    const awaitsCallback = hasCallback && !(rule.asyncValidator && isThenable(result))
    whenReady(result, (given: unknown) => {
      // Its callback has spoken, and what it returns is an accident, as in `done() || false`.
      if (verdict) return
      const returned = fromReturned(given, rule, value)
      // A function that uses its callback may return anything by accident, such as a timer.
      if (given === true || returned.failures.length || !awaitsCallback) settle(returned)
    })
  }

  try {
    if (validator) callValidator(validator)
    else {
      const result = askSchema(rule.schema!, value, answeredLate.has(rule.schema!))
      whenReady(result, (given: StandardResult) => settle(fromSchema(given, rule, value)))
    }
  } catch (error) {
    onThrow(error)
  }
  isCalling = false
  if (verdict) return verdict

  answeredLate.add(codeOf(rule)!)
  const signal = run.signal()
  const { timeout = DEFAULT_TIMEOUT } = run
  return new Promise((resolve) => {
    const giveUp = (): void => settle(asFault(value))
    const timer = setTimeout(
      () => {
        if (process.env.NODE_ENV !== 'production') {
          warn(`The validator of "${name}" gave no answer in ${timeout} ms. Does it call back?`)
        }
        giveUp()
      },
      // A longer delay, Infinity included, would fire at once.
      Math.min(timeout, 2 ** 31 - 1),
    )
    signal.addEventListener('abort', giveUp)
    deliver = (final) => {
      clearTimeout(timer)
      signal.removeEventListener('abort', giveUp)
      resolve(final)
    }
  })
}
