import type { Values } from '@mortise/validator'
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
import { Answers } from './answers'
import type { FieldNode } from './field'

/** How a form runs one field's rules: it holds back the functions whose time has not come. */
export class FieldRun implements Run {
  readonly values: Values
  readonly scope: object | undefined
  readonly timeout: number | undefined
  readonly onError: (error: unknown) => void
  /** Made on first use, since most fields have no validator to abort. */
  #own?: Answers

  constructor(
    private readonly field: FieldNode,
    private readonly hears: (rule: ResolvedRule) => boolean,
  ) {
    const { form } = field
    this.values = form.model
    this.scope = form.app
    this.timeout = form.option('validateTimeout')
    this.onError = form.onError
  }

  /** Whether a field passes the rules that answer at once. */
  static probe(field: FieldNode): boolean {
    const { rules } = field
    if (!rules.length) return true
    const probe = new FieldRun(field, () => true)
    const run: Run = probe
    run.overrule = () => {}
    run.call = (rule, start, value) => {
      const passes = rule.schema && passesAtOnce(rule.schema, value)
      if (passes === false) return { value, failures: [{ path: [], rule, key: 'invalid' }] }
      if (passes) return undefined
      if (isAsync(rule)) return undefined
      const answers = (probe.#own = new Answers())
      const answer = start()
      if (!(answer instanceof Promise)) return answer
      // A plain function turned out to answer later. From now on it is known, and left out.
      answers.abort()
    }
    const verdict = checkField(rules, field.value, field.path, run) as Verdict
    return !verdict.failures.some(isBlocking)
  }

  get #answers(): Answers {
    return (this.#own ??= this.field.answers ??= new Answers())
  }

  get signal(): AbortSignal {
    return this.#answers.signal
  }

  call(rule: ResolvedRule, start: () => MaybePromise<Verdict>): MaybePromise<Verdict | undefined> {
    const { field } = this
    const answers = this.#answers
    if (answers.signal.aborted || !this.hears(rule)) return undefined
    return answers.get(field.rules.indexOf(rule), field.held ? 0 : rule.debounce, start)
  }

  overrule(rule: ResolvedRule, verdict: Verdict): void {
    if (this.signal.aborted) return
    this.#answers.replace(this.field.rules.indexOf(rule), verdict)
    this.field.overrule()
  }

  skip(path: readonly string[]): boolean {
    const below = this.field.form.root.at(path)
    return below.bindings.length > 0 || (below.left && !below.active)
  }
}
