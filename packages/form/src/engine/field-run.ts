// How a form runs one field's rules through the validator.
import {
  checkField,
  isAsync,
  isBlocking,
  passesAtOnce,
  type MaybePromise,
  type ResolvedRule,
  type Run,
  type Verdict,
} from '@mortise/validator/internal'
import type { Answers } from './answers'
import type { RuledPlace } from './field-rules'
import type { FieldState } from './field-state'
import type { Settings } from './settings'
import type { Scheduler } from './watcher'

export interface RunContext {
  readonly settings: Settings
  readonly scheduler: Scheduler
  stateAt(path: readonly string[]): FieldState
}

export interface RunOptions {
  mayComplain(rule: ResolvedRule): boolean
  /** Asked for on first use, since most fields have no validator to remember or abort. */
  answers(): Answers
  skipsDebounce(): boolean
  /** A validator failed after it had passed. */
  onLateFailure(): void
}

function commonPart({ settings, scheduler, stateAt }: RunContext): Omit<Run, 'signal'> {
  return {
    values: settings.model,
    scope: settings.app,
    timeout: settings.get('validateTimeout'),
    onError: scheduler.reportError,
    // What an outer rule's `fields` asks of a field that has an item is checked there.
    skip(path) {
      const below = stateAt(path)
      return below.isOnPage || (below.hasLeftPage && !below.counts)
    },
  }
}

/** Holds back the functions whose time has not come, and reuses the answers about this value. */
export function runRules(
  rules: ResolvedRule[],
  place: RuledPlace,
  context: RunContext,
  options: RunOptions,
): MaybePromise<Verdict> {
  let own: Answers | undefined
  const answers = (): Answers => (own ??= options.answers())
  return checkField(rules, place.value, place.path, {
    ...commonPart(context),
    signal: () => answers().signal,
    call(rule, start) {
      if (answers().signal.aborted || !options.mayComplain(rule)) return undefined
      return answers().get(rules.indexOf(rule), options.skipsDebounce() ? 0 : rule.debounce, start)
    },
    overrule(rule, verdict) {
      if (answers().signal.aborted) return
      answers().replace(rules.indexOf(rule), verdict)
      options.onLateFailure()
    },
  })
}

/** Whether a value passes the rules that answer at once. It starts no request that it knows of. */
export function passesImmediateRules(
  rules: ResolvedRule[],
  place: RuledPlace,
  context: RunContext,
): boolean {
  let controller: AbortController
  const verdict = checkField(rules, place.value, place.path, {
    ...commonPart(context),
    signal: () => controller.signal,
    call(rule, start, value) {
      const passes = rule.schema && passesAtOnce(rule.schema, value)
      if (passes === false) return { value, failures: [{ path: [], rule, key: 'invalid' }] }
      if (passes || isAsync(rule)) return undefined
      controller = new AbortController()
      const answer = start()
      if (!(answer instanceof Promise)) return answer
      // A plain function turned out to answer later. From now on it is known, and left out.
      controller.abort()
    },
  })
  return !(verdict as Verdict).failures.some(isBlocking)
}
