// What a validator's or a schema's answer means.
import type { Failure, ResolvedRule, Verdict } from './engine-types'
import { isObject } from './path'
import type { StandardResult } from './types'

// Not `instanceof`: an error may come from another realm, such as a frame or a test sandbox.
const isError = (value: unknown): value is Error =>
  isObject(value) && typeof value.message === 'string' && 'stack' in value

/** A thrown text or plain Error is a refusal, as async-validator documents. All else is a fault. */
export const isRefusal = (error: unknown): boolean =>
  !!error && (typeof error === 'string' || (isError(error) && error.name === 'Error'))

function toVerdict(
  answer: unknown,
  objects: (each: unknown) => boolean,
  rule: ResolvedRule,
  value: unknown,
): Verdict {
  const failures = [answer]
    .flat()
    .filter((each) => answer === false || (each && (typeof each === 'string' || objects(each))))
    .map((each): Failure => {
      const words = isObject(each) ? each.message : each
      const text = typeof words === 'string' ? words : ''
      return { path: [], rule, key: 'invalid', text, params: { value } }
    })
  return { failures, value }
}

/** A function may return an object by accident, such as a response, so only an error fails. */
export const fromReturned = (answer: unknown, rule: ResolvedRule, value: unknown): Verdict =>
  toVerdict(answer, isError, rule, value)

/** The callback takes an error, so any object that it is given fails. */
export const fromCallback = (answer: unknown, rule: ResolvedRule, value: unknown): Verdict =>
  toVerdict(answer, isObject, rule, value)

export function fromSchema(result: StandardResult, rule: ResolvedRule, value: unknown): Verdict {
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
