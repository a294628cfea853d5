import { effectScope, queuePostFlushCb, ReactiveEffect } from 'vue'

/** Reacts to changes after the render that they cause, when every item's props are current. */
export class Queue {
  /** Bindings come first, so that fields see which of them are still on the page. */
  private readonly waiting = [new Set<Watcher<unknown>>(), new Set<Watcher<unknown>>()]

  constructor(private readonly onError: (error: unknown) => void) {}

  add(watcher: Watcher<unknown>): void {
    this.waiting[watcher.early ? 0 : 1].add(watcher)
    queuePostFlushCb(this.flush)
  }

  readonly flush = (): void => {
    while (this.waiting.some((set) => set.size)) {
      for (const set of this.waiting) {
        for (const watcher of set) {
          set.delete(watcher)
          try {
            if (watcher.dirty) watcher.update()
          } catch (error) {
            this.onError(error)
          }
        }
      }
    }
  }
}

export interface Watched<T> {
  /** What this reads is tracked. */
  observe(): T
  /** What this reads is not, so a validator's own reads never cause a recheck. */
  react?(observed: T): void
}

/**
 * Lighter than `watch`, which counts where there is one for each of thousands of fields, and tied
 * to no component: a field's state outlives the item that first showed it.
 */
export class Watcher<T> extends ReactiveEffect<T> {
  static start<T>(target: Watched<T>, queue: Queue, early = false): Watcher<T> {
    return effectScope(true).run(() => new Watcher(target, queue, early))!
  }

  private constructor(
    private readonly target: Watched<T>,
    private readonly queue: Queue,
    readonly early: boolean,
  ) {
    super(observeTarget as () => T)
    this.scheduler = schedule
  }

  update(): void {
    const observed = this.run()
    this.target.react?.(observed)
  }
}

function observeTarget(this: Watcher<unknown>): unknown {
  return this['target'].observe()
}

function schedule(this: Watcher<unknown>): void {
  this['queue'].add(this)
}
