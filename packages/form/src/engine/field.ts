import {
  checkField,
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
import { isAlike, reuseList } from './alike'
import type { Answers } from './answers'
import { dependenciesOf, rulesOf } from './field-rules'
import { FieldRun } from './field-run'
import { Watcher, type Watched } from './queue'
import { NONE, ShownNode, UNCHECKED, type Status } from './shown-node'
import { afterBlur, afterEdit, ALL_RULES, ruleBits, UNTRIGGERED_RULES } from './timing'
import { copyOf, isSameValue } from './values'

/** Everything that a field's verdict depends on. */
interface Observed {
  value: unknown
  others: unknown[]
  rules: ResolvedRule[]
  problem: Failure | undefined
  left: boolean
  active: boolean
}

/** Decides when the rules of one place in the model run, and keeps only the newest outcome. */
export class FieldNode extends ShownNode implements Watched<Observed> {
  /** The newest run, while it is awaited. Only it may write. */
  pending?: Promise<void>
  /** What the last finished run found. */
  verdict?: Verdict
  /** A check is waiting for this field, so an edit meanwhile is judged by every rule. */
  held = 0
  answers?: Answers

  #rulesRef?: ComputedRef<ResolvedRule[]>
  #passesRef?: ComputedRef<boolean>
  #watcher?: Watcher<Observed>
  #seen?: Observed
  /** Kept beside the reactive status, which would wake the watcher at each new message. */
  readonly #hasServerError = shallowRef(false)

  protected create(name: string): this {
    return new FieldNode(this.form, this, name) as this
  }

  get rules(): ResolvedRule[] {
    return (this.#rulesRef ??= computed((previous) => reuseList(previous, rulesOf(this)))).value
  }

  /** Nothing that a submit would stop at is known. Shows no message and starts no request. */
  get valid(): boolean {
    const { armed, failures, server, validating } = this.status
    if (validating || (server && this.editable) || (armed && failures.some(isBlocking)))
      return false
    return (this.#passesRef ??= computed(() => !this.problem && FieldRun.probe(this))).value
  }

  /** Every rule has had its say about the value, and none objects. */
  get passed(): boolean {
    const { armed } = this.status
    const heard = (rule: ResolvedRule): number => ruleBits(rule) & armed
    if (this.rules.length) return this.rules.every(heard)
    return !!(armed & UNTRIGGERED_RULES && this.form.option('schema'))
  }

  get watched(): boolean {
    return !!this.#watcher
  }

  /** Starts to follow the value, or catches up with a change that is still queued. */
  watch(): void {
    if (this.form.inert) return
    if (!this.#watcher) (this.#watcher = new Watcher(this, this.form.queue)).update()
    else this.#watcher.update()
  }

  observe(): Observed {
    const { rules, value, problem, left, active, form } = this
    // A list's length rule need not hear of every keystroke in its rows.
    const deep = rules.some(
      (rule) => codeOf(rule) || rule.fields || rule.defaultField || rule.transform,
    )
    const copy =
      deep || this.#hasServerError.value ? copyOf(value) : Array.isArray(value) ? [...value] : value
    const others = dependenciesOf(this).map((path) => copyOf(getPath(form.model, path)))
    return { value: copy, others, rules, problem, left, active }
  }

  react(now: Observed): void {
    const before = this.#seen
    this.#seen = now
    if (!before) return
    if (now.left && !before.left) return this.clear({ touched: undefined })
    // A check that ran while the field was hidden did not check it.
    if (now.active && !before.active) this.update({ armed: 0 })

    const edited = !isSameValue(before.value, now.value) || !isAlike(before.problem, now.problem)
    const moved = edited || !isSameValue(before.others, now.others)
    if (!moved && before.rules === now.rules) return
    if (moved && this.#hasServerError.value) this.setServerError()
    if (moved || !isAlike(before.rules, now.rules)) this.#abort()

    const { armed, failures } = this.status
    if (this.held) return this.run(ALL_RULES)
    if (!edited) return void (armed && this.run(armed, NONE, !moved))
    // A blur rule that has complained hears the edit too, so its message goes once it is untrue.
    const complaining = failures.flatMap(({ rule }) => (rule && !isAsync(rule) ? [rule] : NONE))
    if (this.#quiet) this.update({ armed: 0, failures: NONE })
    else this.run(afterEdit(armed, this.form.option('validateOn')), armed ? complaining : NONE)
  }

  get #quiet(): boolean {
    return this.bindings.some(({ source }) => source.quiet)
  }

  blur(): void {
    this.watch()
    this.update({ touched: true })
    if (this.#quiet || this.held) return
    this.run(afterBlur(this.status.armed, this.form.option('validateOn')))
    if (this.status.armed & UNTRIGGERED_RULES) this.form.schema.hurry()
  }

  /** With `onlyNews`, the form tells of the run only if its outcome differs from the last. */
  run(armed: number, also: readonly ResolvedRule[] = NONE, onlyNews = false): void {
    const { rules, problem, form } = this
    const hears = (rule: ResolvedRule | undefined): boolean =>
      !!(ruleBits(rule) & armed) || also.some((other) => isAlike(other, rule))
    if (armed & UNTRIGGERED_RULES) form.schema.watch()

    const finish = (verdict: Verdict, heard: boolean): void => {
      const failures = verdict.failures.filter(({ rule }) => hears(rule))
      this.pending = undefined
      this.verdict = verdict
      const changed = this.update({ armed, failures, validating: undefined })
      if (heard && (changed || !onlyNews)) form.report(this)
    }

    const { value } = this
    const heard = rules.some(hears)
    const outcome: MaybePromise<Verdict> =
      problem && armed & UNTRIGGERED_RULES
        ? { value, failures: [problem] }
        : heard && !problem
          ? checkField(rules, value, this.path, new FieldRun(this, hears))
          : { value, failures: NONE }
    if (!(outcome instanceof Promise)) return finish(outcome, heard)

    const pending: Promise<void> = outcome.then((verdict) => {
      if (this.pending === pending) finish(verdict, true)
    })
    this.pending = pending
    this.update({ armed, failures: NONE, validating: true })
  }

  /** Shows a failure that came after its rule had passed. */
  overrule(): void {
    if (this.status.armed) this.run(this.status.armed)
  }

  setServerError(message?: string): void {
    this.#hasServerError.value = !!message
    this.update({ server: message || undefined })
    this.#resync()
  }

  /** Takes the present value as seen, so that it starts no check. */
  #resync(): void {
    if (this.#watcher) this.#seen = this.#watcher.read()
  }

  /** Drops the run in flight and the answers about the value. */
  #abort(): void {
    this.answers?.abort()
    this.answers = this.pending = undefined
  }

  clear(more?: Partial<Status>): void {
    this.#abort()
    this.#hasServerError.value = false
    this.update({ ...UNCHECKED, server: undefined, validating: undefined, ...more })
    this.#resync()
  }

  override dispose(): void {
    this.#abort()
    this.#watcher?.stop()
    this.#watcher = undefined
    super.dispose()
  }
}
