import {
  checkCustom,
  isSame,
  snapshot,
  type Failure,
  type MaybePromise,
  type Verdict,
} from '@mortise/validator/internal'
import { computed, shallowRef, triggerRef } from 'vue'
import type { FieldNode } from './field'
import type { FormEngine } from './form'
import { Watcher, type Watched } from './queue'

/** One question to the schema. */
interface Asked {
  values: object
  outcome: MaybePromise<Verdict>
}

/** Runs the form's schema once for each state of the model, and deals its issues out to fields. */
export class FormSchema implements Watched<Map<FieldNode, Failure[]> | undefined> {
  #controller?: AbortController
  #watcher?: Watcher<Map<FieldNode, Failure[]> | undefined>
  #blamed: FieldNode[] = []
  readonly #started = shallowRef(false)
  /** The last asynchronous run that answered. */
  readonly #late = shallowRef<Asked & { verdict: Verdict }>()

  readonly #current = computed((): Asked | undefined => {
    const { form } = this
    const schema = form.option('schema')
    void this.#started.value
    this.#controller?.abort()
    if (!schema) return undefined
    const values = snapshot(form.model)
    const { signal } = (this.#controller = new AbortController())
    const run = { values, signal, onError: form.onError, timeout: form.option('validateTimeout') }
    const outcome = checkCustom({ schema }, values, [], values, run)
    if (outcome instanceof Promise) {
      void outcome.then(
        (verdict) => signal.aborted || (this.#late.value = { outcome, values, verdict }),
      )
    }
    return { values, outcome }
  })

  constructor(private readonly form: FormEngine) {}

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
    return isSame(late?.values, values) ? late!.verdict : undefined
  }

  /** Starts to follow the model, or catches up with a change that is still queued. */
  watch(): void {
    if (this.form.inert) return
    this.#started.value = true
    ;(this.#watcher ??= new Watcher(this, this.form.queue)).update()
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
    this.#controller?.abort()
    this.#started.value = false
    triggerRef(this.#started)
    this.react(new Map())
  }
}
