import { isServerRender, useErrorReporter } from '@mortise/utils/internal'
import { computed, effectScope, shallowRef, watch } from 'vue'

/** Calls back after the render that a change causes, when every item's props are current. */
export function watchAfterRender(source: () => unknown, callback: () => void): () => void {
  // Tied to no component: a field's state outlives the item that first showed it.
  const scope = effectScope(true)
  scope.run(() => watch(source, callback, { flush: 'post' }))
  return () => scope.stop()
}

/** Runs a form's reactions a step after its bindings', so that they see which items are left. */
export class Scheduler {
  readonly isInBrowser = !isServerRender()
  /** False on a server and after the form's end, so that nothing is left subscribed. */
  isLive = this.isInBrowser
  readonly reportError = useErrorReporter()
  readonly #due = new Set<() => void>()
  readonly #round = shallowRef(0)
  readonly #stop = watchAfterRender(
    () => this.#round.value,
    () => this.#runDue(),
  )

  schedule(job: () => void): void {
    if (!this.#due.size) this.#round.value++
    this.#due.add(job)
  }

  #runDue(): void {
    for (const job of this.#due) {
      this.#due.delete(job)
      try {
        job()
      } catch (error) {
        this.reportError(error)
      }
    }
  }

  stop(): void {
    this.isLive = false
    this.#stop()
  }
}

export interface Observer<T> {
  /** What this reads is tracked. */
  observe(): T
  /** What this reads is not, so a validator's own reads never cause a recheck. */
  react(observed: T): void
}

type Reading<T> = { value: T } | { error: unknown }

/** A `watch` that can also catch up at once, for a check in the very tick of a change. */
export class Watcher<T> {
  /** An error is held, since one thrown from here would stop Vue's own scheduler. */
  readonly #reading = computed((): Reading<T> => {
    try {
      return { value: this.observer.observe() }
    } catch (error) {
      return { error }
    }
  })
  #seen?: Reading<T>
  #stop?: () => void

  constructor(
    private readonly observer: Observer<T>,
    scheduler: Scheduler,
  ) {
    this.#stop = watchAfterRender(
      () => this.#reading.value,
      () => scheduler.schedule(() => this.catchUp()),
    )
  }

  /** Gives the present state, and takes it as seen, so that it sets nothing off. */
  skipAhead(): T {
    const reading = (this.#seen = this.#reading.value)
    if ('error' in reading) throw reading.error
    return reading.value
  }

  catchUp(): void {
    if (this.#stop && this.#seen !== this.#reading.value) this.observer.react(this.skipAhead())
  }

  stop(): void {
    this.#stop?.()
    this.#stop = undefined
  }
}
