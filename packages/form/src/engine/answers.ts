import type { MaybePromise, Verdict } from '@mortise/validator/internal'

/** The asynchronous answers about one value of one field, given or awaited. */
export class Answers {
  readonly #controller = new AbortController()
  readonly #byRule = new Map<number, MaybePromise<Verdict | undefined>>()
  readonly #waits = new Set<() => void>()

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  /** The answer of the rule at `index`: one that is known or under way, or else a new one. */
  get(
    index: number,
    delay: number | undefined,
    start: () => MaybePromise<Verdict>,
  ): MaybePromise<Verdict | undefined> {
    const known = this.#byRule.get(index)
    if (known) return known
    const answer = delay
      ? this.#wait(delay).then(() => (this.signal.aborted ? undefined : start()))
      : start()
    if (!(answer instanceof Promise) || index < 0) return answer

    const noted = answer.then((verdict) => {
      // A fault, such as a lost connection, is no judgement: the next blur tries again.
      if (verdict?.failures.some(({ key }) => key === 'fault')) this.#byRule.delete(index)
      else this.#byRule.set(index, verdict)
      return verdict
    })
    this.#byRule.set(index, noted)
    return noted
  }

  replace(index: number, verdict: Verdict): void {
    this.#byRule.set(index, verdict)
  }

  #wait(delay: number): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer)
        this.#waits.delete(end)
        resolve()
      }
      const timer = setTimeout(end, delay)
      this.#waits.add(end)
    })
  }

  /** For a check: ends debounce waits, joins requests under way, and asks settled ones anew. */
  refresh(): void {
    this.#waits.forEach((end) => end())
    this.#byRule.forEach((answer, index) => answer instanceof Promise || this.#byRule.delete(index))
  }

  abort(): void {
    this.#controller.abort()
    this.refresh()
  }
}
