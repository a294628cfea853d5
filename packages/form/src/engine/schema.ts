import type { StandardSchema, Values } from '@mortise/validator'
import {
  checkCustom,
  passesAtOnce,
  type Failure,
  type MaybePromise,
  type Verdict,
} from '@mortise/validator/internal'
import { computed, shallowRef, triggerRef } from 'vue'
import { Answers } from './answers'
import type { Field } from './field'
import type { Place } from './place'
import type { Settings } from './settings'
import { isSameValue, snapshotOf } from './values'
import { Watcher, type Observer, type Scheduler } from './watcher'

/** Milliseconds from an edit until an asynchronous schema is asked. */
const DEBOUNCE = 200

/** What the schema needs of its form. */
interface SchemaContext {
  readonly settings: Settings
  readonly scheduler: Scheduler
  readonly root: Place<Field>
}

type FailuresByField = Map<Field, Failure[]>

/** One question to the schema. */
interface Asked {
  values: Values
  outcome: MaybePromise<Verdict | undefined>
}

/** Runs the form's schema once for each state of the model, and deals its issues out to fields. */
export class FormSchema implements Observer<FailuresByField | undefined> {
  #answers?: Answers
  #watcher?: Watcher<FailuresByField | undefined>
  #failingFields: Field[] = []
  readonly #isStarted = shallowRef(false)
  /** The last asynchronous run that answered. */
  readonly #lastAnswer = shallowRef<Asked & { verdict: Verdict | undefined }>()

  readonly #current = computed<Asked | undefined>((previous) => {
    const schema = this.form.settings.get('schema')
    void this.#isStarted.value
    this.#answers?.abort()
    if (!schema) return undefined
    const values = snapshotOf(this.form.settings.model)
    const isSlow =
      previous?.outcome instanceof Promise && passesAtOnce(schema, values) === undefined
    const isEdit = isSlow && !isSameValue(previous.values, values)
    return { values, outcome: this.#ask(schema, values, isEdit ? DEBOUNCE : 0) }
  })

  constructor(private readonly form: SchemaContext) {}

  #ask(schema: StandardSchema, values: Values, delay: number): Asked['outcome'] {
    const { settings, scheduler } = this.form
    const answers = (this.#answers = new Answers())
    const { signal } = answers
    const run = {
      values,
      signal: () => signal,
      onError: scheduler.reportError,
      timeout: settings.get('validateTimeout'),
    }
    const outcome = answers.get(0, delay, () => checkCustom({ schema }, values, [], values, run))
    if (outcome instanceof Promise) {
      void outcome.then(
        (verdict) => signal.aborted || (this.#lastAnswer.value = { outcome, values, verdict }),
      )
    }
    return outcome
  }

  /** The run for the present model, if it has yet to answer. */
  get pendingRun(): Promise<unknown> | undefined {
    const outcome = this.#current.value?.outcome
    return outcome instanceof Promise && this.#lastAnswer.value?.outcome !== outcome
      ? outcome
      : undefined
  }

  get isValidating(): boolean {
    return this.#isStarted.value && !!this.pendingRun && !this.verdict
  }

  /** Nothing is awaited or wrong, as far as is known. */
  get isValid(): boolean {
    const { verdict } = this
    return verdict ? !verdict.failures.length : !this.pendingRun
  }

  /**
   * The last answer about these values stands while a new schema is asked. A template may make a
   * new one at each render, and a page that shows `valid` would render and ask without end.
   */
  get verdict(): Verdict | undefined {
    const { values, outcome } = this.#current.value ?? {}
    if (!(outcome instanceof Promise)) return outcome
    const late = this.#lastAnswer.value
    return isSameValue(late?.values, values) ? late!.verdict : undefined
  }

  /** Starts to follow the model, or catches up with a change that is still queued. */
  start(): void {
    if (!this.form.scheduler.isLive) return
    this.#isStarted.value = true
    ;(this.#watcher ??= new Watcher(this, this.form.scheduler)).catchUp()
  }

  skipDebounce(): void {
    if (this.#watcher) this.start()
    if (this.#current.value) this.#answers!.refresh()
  }

  /** Asks again, since a refinement may look at more than the model. */
  restart(): void {
    this.#lastAnswer.value = undefined
    triggerRef(this.#isStarted)
    this.start()
  }

  observe(): FailuresByField | undefined {
    if (this.pendingRun) return undefined
    const byField = new Map() as FailuresByField
    for (const failure of this.verdict?.failures ?? []) {
      const exact = this.form.root.at(failure.path)
      let owner: Place<Field> | undefined = exact
      while (owner && !owner.field.state.isOnPage) owner = owner.parent
      owner ??= exact
      // With no rule, it compares equal from run to run by its words alone.
      const own = { ...failure, rule: undefined, path: failure.path.slice(owner.path.length) }
      byField.set(owner.field, [...(byField.get(owner.field) ?? []), own])
    }
    return byField
  }

  react(byField: FailuresByField | undefined): void {
    if (!byField) return
    for (const field of [...this.#failingFields, ...byField.keys()]) {
      field.state.update({ schemaFailures: byField.get(field) })
    }
    this.#failingFields = [...byField.keys()]
  }

  stop(): void {
    this.#watcher?.stop()
    this.#watcher = undefined
    this.#answers?.abort()
    this.#isStarted.value = false
    triggerRef(this.#isStarted)
    this.react(new Map())
  }
}
