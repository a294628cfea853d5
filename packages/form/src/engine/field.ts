import { reuseList } from '@mortise/utils/internal'
import {
  codeOf,
  getPath,
  isAsync,
  isBlocking,
  type Failure,
  type MaybePromise,
  type ResolvedRule,
  type Verdict,
} from '@mortise/validator/internal'
import { computed, shallowRef, type ComputedRef } from 'vue'
import { isAlike } from './alike'
import { Answers } from './answers'
import type { Drafts } from './drafts'
import { dependenciesOf, rulesOf } from './field-rules'
import { passesImmediateRules, runRules, type RunContext } from './field-run'
import { FieldState, NONE } from './field-state'
import type { Place } from './place'
import { afterBlur, AFTER_CHECK, afterEdit, stateOf, UNCHECKED, type Timing } from './timing'
import { copyOf, isSameValue } from './values'
import { Watcher, type Observer } from './watcher'

/** What a field needs of its form. */
export interface FieldContext extends RunContext {
  readonly drafts: Drafts
  readonly schema: { start(): void; skipDebounce(): void }
  onFieldChange(): void
  onFieldJudged(field: Field): void
}

/** Everything that a field's verdict depends on. */
interface Inputs {
  value: unknown
  dependencies: unknown[]
  rules: ResolvedRule[]
  problem: Failure | undefined
  hasLeftPage: boolean
  counts: boolean
}

const looksInside = (rule: ResolvedRule): unknown =>
  codeOf(rule) || rule.fields || rule.defaultField || rule.transform

/** Decides when the rules of one place in the model run, and keeps only the newest outcome. */
export class Field implements Observer<Inputs> {
  readonly state: FieldState
  /** The newest run, while it is awaited. Only it may write. */
  pendingRun?: Promise<void>
  lastVerdict?: Verdict
  /** While any check waits for this field, an edit is judged by every rule. */
  waitingChecks = 0

  /** While true, a new value is part of a fresh start, and no edit. */
  isStartingOver = false

  #answers?: Answers
  #rules?: ComputedRef<ResolvedRule[]>
  #passes?: ComputedRef<boolean>
  #watcher?: Watcher<Inputs>
  #seen?: Inputs
  /** Apart from the status, which would wake the watcher at each new message. */
  readonly #hasServerError = shallowRef(false)

  constructor(
    readonly place: Place<Field>,
    private readonly form: FieldContext,
  ) {
    this.state = new FieldState(form, !place.parent)
  }

  get rules(): ResolvedRule[] {
    this.#rules ??= computed((before) => reuseList(before, rulesOf(this.place, this.form.settings)))
    return this.#rules.value
  }

  /** Why what is on the page is no value, if it is none. */
  get problem(): Failure | undefined {
    return this.form.drafts.problemOf(...this.state.sources)
  }

  /** Whether a person can change the value, and so answer a server's error about it. */
  get isEditable(): boolean {
    const { state, place } = this
    return state.isOnPage || (!!place.parent && state.counts && place.value !== undefined)
  }

  /** Nothing that a submit would stop at is known. Shows no message and starts no request. */
  get isValid(): boolean {
    const { failures, serverError, validating } = this.state.status
    if (validating || (serverError && this.isEditable) || failures.some(isBlocking)) return false
    this.#passes ??= computed(
      () => !this.problem && passesImmediateRules(this.rules, this.place, this.form),
    )
    return this.#passes.value
  }

  get wasJudgedByAllRules(): boolean {
    const { timing } = this.state.status
    if (this.rules.length) return this.rules.every((rule) => stateOf(rule, timing) === 'judging')
    return timing.noTrigger === 'judging' && !!this.form.settings.get('schema')
  }

  startWatching(): void {
    if (this.#watcher || !this.form.scheduler.isLive) return
    this.#watcher = new Watcher(this, this.form.scheduler)
    this.#watcher.catchUp()
  }

  /** Reacts now to a change that is still waiting for its turn. */
  catchUp(): void {
    this.startWatching()
    this.#watcher?.catchUp()
  }

  observe(): Inputs {
    const { rules, problem, place, state } = this
    const { value } = place
    const { model } = this.form.settings
    // A list's length rule need not hear of every keystroke in its rows.
    const isDeep = rules.some(looksInside) || this.#hasServerError.value
    return {
      value: isDeep ? copyOf(value) : Array.isArray(value) ? [...value] : value,
      dependencies: dependenciesOf(place, rules).map((path) => copyOf(getPath(model, path))),
      rules,
      problem,
      hasLeftPage: state.hasLeftPage,
      counts: state.counts,
    }
  }

  react(now: Inputs): void {
    const before = this.#seen
    this.#seen = now
    if (!before) return
    if (now.hasLeftPage && !before.hasLeftPage) return this.reset()
    // A check that ran while the field was hidden did not check it.
    if (now.counts && !before.counts) this.state.update({ timing: UNCHECKED, failures: NONE })

    const isEdit = !isSameValue(before.value, now.value) || !isAlike(before.problem, now.problem)
    const hasNewValues = isEdit || !isSameValue(before.dependencies, now.dependencies)
    if (!hasNewValues && before.rules === now.rules) return
    if (hasNewValues && this.#hasServerError.value) this.clearServerError()
    if (hasNewValues || !isAlike(before.rules, now.rules)) this.#abortRun()

    const { timing } = this.state.status
    if (this.waitingChecks) this.#run(AFTER_CHECK)
    else if (this.isStartingOver && timing === UNCHECKED) return
    else if (isEdit) this.#onEdit(timing)
    else if (timing !== UNCHECKED) this.#run(timing, { reportsUnchanged: hasNewValues })
  }

  /** Its control has `validate-event` off. */
  get #ignoresEvents(): boolean {
    return this.state.sources.some((source) => source.controls()[0]?.props.validateEvent === false)
  }

  #onEdit(timing: Timing): void {
    if (this.#ignoresEvents) this.state.update({ timing: UNCHECKED, failures: NONE })
    else this.#run(afterEdit(timing, this.form.settings.get('validateOn')))
  }

  onBlur(): void {
    this.catchUp()
    this.state.update({ touched: true })
    if (this.#ignoresEvents || this.waitingChecks) return
    const timing = afterBlur(this.state.status.timing, this.form.settings.get('validateOn'))
    this.#run(timing)
    if (timing.noTrigger === 'judging') this.form.schema.skipDebounce()
  }

  /** For a check: every rule judges, and settled answers are asked for anew. */
  runAllRules(): void {
    this.#answers?.refresh()
    this.#run(AFTER_CHECK)
  }

  #run(timing: Timing, { reportsUnchanged = true } = {}): void {
    const { state, form } = this
    const complaints = state.status.failures
    const mayComplain = (rule: ResolvedRule): boolean => {
      const ruleState = stateOf(rule, timing)
      if (ruleState !== 'mending') return ruleState === 'judging'
      return !isAsync(rule) && complaints.some((complaint) => isAlike(complaint.rule, rule))
    }
    if (timing.noTrigger === 'judging') form.schema.start()

    const hasRuleToRun = this.rules.some(mayComplain)
    const finish = (verdict: Verdict): void => {
      const failures = verdict.failures.filter(({ rule }) => !rule || mayComplain(rule))
      this.pendingRun = undefined
      this.lastVerdict = verdict
      const hasChanged = state.update({ timing, failures, validating: undefined })
      if (hasRuleToRun && (hasChanged || reportsUnchanged)) form.onFieldJudged(this)
    }

    const outcome = this.#judge(timing, mayComplain)
    if (!(outcome instanceof Promise)) return finish(outcome)
    const run: Promise<void> = outcome.then((verdict) => {
      if (this.pendingRun === run) finish(verdict)
    })
    this.pendingRun = run
    state.update({ timing, failures: NONE, validating: true })
  }

  #judge(timing: Timing, mayComplain: (rule: ResolvedRule) => boolean): MaybePromise<Verdict> {
    const { problem, place } = this
    // Unreadable input stands in for the rules, and complains as a rule with no trigger does.
    if (problem)
      return { value: place.value, failures: timing.noTrigger === 'judging' ? [problem] : NONE }
    if (!this.rules.some(mayComplain)) return { value: place.value, failures: NONE }
    return runRules(this.rules, place, this.form, {
      mayComplain,
      answers: () => (this.#answers ??= new Answers()),
      skipsDebounce: () => this.waitingChecks > 0,
      onLateFailure: () => this.#run(this.state.status.timing),
    })
  }

  #abortRun(): void {
    this.#answers?.abort()
    this.#answers = this.pendingRun = undefined
  }

  /** Takes the present value as seen, so that it starts no check. */
  #skipAhead(): void {
    if (this.#watcher) this.#seen = this.#watcher.skipAhead()
  }

  clearServerError(): void {
    this.setServerError(undefined)
  }

  setServerError(message: string | undefined): void {
    this.#hasServerError.value = !!message
    this.state.update({ serverError: message || undefined })
    this.#skipAhead()
  }

  clearMessages(): void {
    this.#abortRun()
    this.state.update({ timing: UNCHECKED, failures: NONE, validating: undefined })
    this.clearServerError()
  }

  reset(): void {
    this.clearMessages()
    this.state.update({ touched: undefined })
  }

  dispose(): void {
    this.#abortRun()
    this.#watcher?.stop()
    this.#watcher = undefined
  }
}
