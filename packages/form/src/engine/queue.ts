import { computed, effectScope, shallowRef, watch } from 'vue'

/** Calls back after the render that a change causes, for as long as the result is not called. */
function watchAfterRender(source: () => unknown, callback: () => void): () => void {
  // Tied to no component: a field's state outlives the item that first showed it.
  const scope = effectScope(true)
  scope.run(() => watch(source, callback, { flush: 'post' }))
  return () => scope.stop()
}

/** Holds back the fields' reactions until every binding has had its own. */
export class Queue {
  readonly #waiting = new Set<Watcher<unknown>>()
  readonly #rounds = shallowRef(0)

  constructor(readonly onError: (error: unknown) => void) {}

  start(): () => void {
    return watchAfterRender(() => this.#rounds.value, this.flush)
  }

  add(watcher: Watcher<unknown>): void {
    if (!this.#waiting.size) this.#rounds.value++
    this.#waiting.add(watcher)
  }

  readonly flush = (): void => {
    for (const watcher of this.#waiting) {
      this.#waiting.delete(watcher)
      watcher.updateSafely()
    }
  }
}

export interface Watched<T> {
  /** What this reads is tracked. */
  observe(): T
  /** What this reads is not, so a validator's own reads never cause a recheck. */
  react(observed: T): void
}

type Reading<T> = { value: T } | { error: unknown }

/** A `watch` that can also be brought up to date at once, for a check in the tick of a change. */
export class Watcher<T> {
  /** An error is held, since one thrown from here would stop Vue's scheduler. */
  readonly #reading = computed((): Reading<T> => {
    try {
      return { value: this.target.observe() }
    } catch (error) {
      return { error }
    }
  })
  #seen?: Reading<T>
  #stop?: () => void

  constructor(
    private readonly target: Watched<T>,
    private readonly queue: Queue,
    early = false,
  ) {
    this.#stop = watchAfterRender(
      () => this.#reading.value,
      () => (early ? this.updateSafely() : queue.add(this)),
    )
  }

  /** The present state, which from now on counts as seen. */
  read(): T {
    const reading = (this.#seen = this.#reading.value)
    if ('error' in reading) throw reading.error
    return reading.value
  }

  update(): void {
    if (this.#stop && this.#seen !== this.#reading.value) this.target.react(this.read())
  }

  updateSafely(): void {
    try {
      this.update()
    } catch (error) {
      this.queue.onError(error)
    }
  }

  stop(): void {
    this.#stop?.()
    this.#stop = undefined
  }
}
