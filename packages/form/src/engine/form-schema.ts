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
import type { FieldNode } from './field'
import type { FormEngine } from './form'
import { Watcher, type Watched } from './queue'
import { isSameValue, snapshotOf } from './values'

/** Milliseconds from an edit until an asynchronous schema is asked. */
const DEBOUNCE = 200

/** One question to the schema. */
interface Asked {
  values: Values
  outcome: MaybePromise<Verdict | undefined>
}

/** Runs the form's schema once for each state of the model, and deals its issues out to fields. */
export class FormSchema implements Watched<Map<FieldNode, Failure[]> | undefined> {
  #answers?: Answers
  #watcher?: Watcher<Map<FieldNode, Failure[]> | undefined>
  #blamed: FieldNode[] = []
  readonly #started = shallowRef(false)
  /** The last asynchronous run that answered. */
  readonly #late = shallowRef<Asked & { verdict: Verdict | undefined }>()

  readonly #current = computed<Asked | undefined>((previous) => {
    const schema = this.form.option('schema')
    void this.#started.value
    this.#answers?.abort()
    if (!schema) return undefined
    const values = snapshotOf(this.form.model)
    const isSlow =
      previous?.outcome instanceof Promise && passesAtOnce(schema, values) === undefined
    const isEdit = isSlow && !isSameValue(previous.values, values)
    return { values, outcome: this.#ask(schema, values, isEdit ? DEBOUNCE : 0) }
  })

  constructor(private readonly form: FormEngine) {}

  #ask(schema: StandardSchema, values: Values, delay: number): Asked['outcome'] {
    const { form } = this
    const answers = (this.#answers = new Answers())
    const { signal } = answers
    const run = { values, signal, onError: form.onError, timeout: form.option('validateTimeout') }
    const outcome = answers.get(0, delay, () => checkCustom({ schema }, values, [], values, run))
    if (outcome instanceof Promise) {
      void outcome.then(
        (verdict) => signal.aborted || (this.#late.value = { outcome, values, verdict }),
      )
    }
    return outcome
  }

  /** The run for the present model, if it has yet to answer. */
  get pending(): Promise<unknown> | undefined {
    const outcome = this.#current.value?.outcome
    return outcome instanceof Promise && this.#late.value?.outcome !== outcome ? outcome : undefined
  }

  get validating(): boolean {
    return this.#started.value && !!this.pending && !this.verdict
  }

  /** Nothing is awaited or wrong, as far as is known. */
  get valid(): boolean {
    const { verdict } = this
    return verdict ? !verdict.failures.length : !this.pending
  }

  /**
   * The last answer about these values stands while a new schema is asked. A template may make a
   * new one at each render, and a page that shows `valid` would render and ask without end.
   */
  get verdict(): Verdict | undefined {
    const { values, outcome } = this.#current.value ?? {}
    if (!(outcome instanceof Promise)) return outcome
    const late = this.#late.value
    return isSameValue(late?.values, values) ? late!.verdict : undefined
  }

  /** Starts to follow the model, or catches up with a change that is still queued. */
  watch(): void {
    if (this.form.inert) return
    this.#started.value = true
    ;(this.#watcher ??= new Watcher(this, this.form.queue)).update()
  }

  /** Ends the wait after an edit. */
  hurry(): void {
    if (this.#watcher) this.watch()
    if (this.#current.value) this.#answers!.refresh()
  }

  /** Asks again, since a refinement may look at more than the model. */
  refresh(): void {
    this.#late.value = undefined
    triggerRef(this.#started)
    this.watch()
  }

  observe(): Map<FieldNode, Failure[]> | undefined {
    if (this.pending) return undefined
    const byField = new Map<FieldNode, Failure[]>()
    for (const failure of this.verdict?.failures ?? []) {
      const exact = this.form.root.at(failure.path)
      let owner: FieldNode | undefined = exact
      while (owner && !owner.bindings.length) owner = owner.parent as FieldNode | undefined
      owner ??= exact
      // With no rule, it compares equal from run to run by its words alone.
      const own = { ...failure, rule: undefined, path: failure.path.slice(owner.path.length) }
      byField.set(owner, [...(byField.get(owner) ?? []), own])
    }
    return byField
  }

  react(byField: Map<FieldNode, Failure[]> | undefined): void {
    if (!byField) return
    for (const field of [...this.#blamed, ...byField.keys()]) {
      field.update({ schema: byField.get(field) })
    }
    this.#blamed = [...byField.keys()]
  }

  stop(): void {
    this.#watcher?.stop()
    this.#watcher = undefined
    this.#answers?.abort()
    this.#started.value = false
    triggerRef(this.#started)
    this.react(new Map())
  }
}
