import { warn } from './diagnostics'
import type { Failure, MaybePromise, ResolvedRule, Run, Verdict } from './engine-types'
import { isObject } from './path'
import type { Values } from './path-types'
import type { StandardResult, Validator } from './types'

const DEFAULT_TIMEOUT = 10_000

const answeredLate = /* @__PURE__ */ new WeakSet<object>()

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

// Not `instanceof`: an error may come from another realm, such as a frame or a test sandbox.
const isError = (value: unknown): value is Error =>
  isObject(value) && typeof value.message === 'string' && 'stack' in value

export const codeOf = (rule: ResolvedRule): object | undefined =>
  rule.asyncValidator ?? rule.validator ?? rule.schema

/** A plain function that answers later is found out by its first call. */
export function isAsync(rule: ResolvedRule): boolean {
  const code = codeOf(rule)
  return (
    !!code &&
    (!!(rule.asyncValidator || rule.debounce) ||
      code.constructor?.name === 'AsyncFunction' ||
      answeredLate.has(code))
  )
}

/** A fault has no rule: it takes the general text, and blocks even where the rule only warns. */
export function faultVerdict(error: unknown, value: unknown, run: Run): Verdict {
  run.onError(error)
  return { failures: [{ path: [], key: 'fault' }], value }
}

function fromAnswer(answer: unknown, rule: ResolvedRule, value: unknown): Verdict {
  const failures = [answer].flat().flatMap((each): Failure[] => {
    const text = isError(each) ? each.message : typeof each === 'string' ? each : ''
    const failed = text || isError(each) || answer === false
    return failed ? [{ path: [], rule, key: 'invalid', text, params: { value } }] : []
  })
  return { failures, value }
}

function fromSchema(result: StandardResult, rule: ResolvedRule, value: unknown): Verdict {
  if (!result.issues) return { failures: [], value: result.value }
  const failures = result.issues.map(({ message, path }) => ({
    path: Array.from(path ?? [], (step) => String(isObject(step) ? step.key : step)),
    rule,
    key: 'invalid',
    text: message,
  }))
  // A failure that names no issue is a failure all the same.
  return { failures: failures.length ? failures : [{ path: [], rule, key: 'invalid' }], value }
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
  let verdict: Verdict | undefined
  let deliver: ((verdict: Verdict) => void) | undefined

  const settle = (make: () => Verdict): void => {
    if (verdict) return
    verdict = make()
    deliver?.(verdict)
  }
  const answer = (given: unknown): void => settle(() => fromAnswer(given, rule, value))
  // A text or a plain Error is a refusal, as async-validator documents. All else is a fault.
  const thrown = (error: unknown): void =>
    error && (typeof error === 'string' || (isError(error) && error.name === 'Error'))
      ? answer(error)
      : settle(() => faultVerdict(error, value, run))
  const whenReady = (result: unknown, use: (result: never) => void): void => {
    if (isThenable(result))
      Promise.resolve(result as PromiseLike<never>)
        .then(use)
        .catch(thrown)
    else use(result as never)
  }

  try {
    const validator: Validator | undefined = rule.asyncValidator ?? rule.validator
    if (validator) {
      const info = { ...rule, field: path.at(-1) ?? '', fullField: name }
      const options = { signal: run.signal, values: run.values, path }
      const result = validator(info, value, answer, source, options)
      const usesCallback = validator.length > 2 && !(rule.asyncValidator && isThenable(result))
      whenReady(result, (given: unknown) => {
        // A function that uses its callback may return anything by accident, such as a timer.
        const isAnswer = given === true || fromAnswer(given, rule, value).failures.length
        if (isAnswer || !usesCallback) answer(given)
      })
    } else {
      whenReady(rule.schema!['~standard'].validate(value), (result: StandardResult) =>
        settle(() => fromSchema(result, rule, value)),
      )
    }
  } catch (error) {
    thrown(error)
  }
  if (verdict) return verdict

  answeredLate.add(codeOf(rule)!)
  const { signal, timeout = DEFAULT_TIMEOUT } = run
  return new Promise((resolve) => {
    const giveUp = (): void => settle(() => ({ failures: [{ path: [], key: 'fault' }], value }))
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
