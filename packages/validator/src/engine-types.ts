import type { Values } from './path-types'
import type { Message, Rule, ValidateOptions } from './types'

/** A rule after names, functions and schemas were turned into plain rule objects. */
export interface ResolvedRule extends Rule {
  /** The name under which it was defined, which is also a key of `messages`. */
  name?: string
  /** The message that it was defined with. */
  defined?: Message
  /** The key of a built-in rule's text in a locale's `namedRules`, and that text in English. */
  text?: [key: string, english: string]
  /** Placeholders that depend on the language, such as a size with its unit. */
  wordParams?: (params: Rule['params'], language: string | undefined) => object
  /** A defined rule passes a blank value without looking, unless this is set. */
  checkBlank?: boolean
}

/** A failure before it has words, so that a change of language needs no new check. */
export interface Failure {
  /** Relative to the field that was checked. */
  path: readonly string[]
  rule?: ResolvedRule
  /** A key of the locale's `rules`. */
  key: string
  /** Words from a validator, schema or server. Never read as a template. */
  text?: string
  params?: Values
}

/** What a field's rules found, and its value after their transforms. */
export interface Verdict {
  failures: readonly Failure[]
  value: unknown
}

export type MaybePromise<T> = T | Promise<T>

/** What every rule of one run shares. */
export interface Run extends Pick<ValidateOptions, 'first' | 'firstFields' | 'timeout' | 'scope'> {
  values: Values
  /** A function, so that a form need make none for a field that has no validator. */
  signal(): AbortSignal
  onError(error: unknown): void
  /** Wraps each validator or schema call, so that a form can delay, reuse or skip it. */
  call?(
    rule: ResolvedRule,
    start: () => MaybePromise<Verdict>,
    value: unknown,
  ): MaybePromise<Verdict | undefined>
  /** A validator failed after it had passed. */
  overrule?(rule: ResolvedRule, verdict: Verdict): void
  /** Paths under `fields` that are checked elsewhere. */
  skip?(path: readonly string[]): boolean
}
