import { nextTick, onScopeDispose, shallowReactive, watch } from 'vue'
import type { List } from './use-list'

/** One file's way to the server. Progress is kept here, so that it is no edit of the model. */
export class Flight {
  readonly state = shallowReactive({ percentage: 0 })
  readonly #controller = new AbortController()
  readonly signal = this.#controller.signal
  /** Its own hook checks the form, which therefore must not wait for it. */
  isChecking = false
  resolve!: (isKept: boolean) => void
  /** False where it was dropped with its record. */
  readonly ended = new Promise<boolean>((resolve) => (this.resolve = resolve))

  abort(): void {
    this.#controller.abort()
  }
}

export interface Flights {
  all: Map<number, Flight>
  stop(uid: number, isKept?: boolean): void
  dropAll(): void
  /** Runs a step once the props are up to date, unless the flight has been stopped by then. */
  inTurn(flight: Flight, step: () => unknown): Promise<unknown>
  /** Calls a hook of the app that the flight waits for. */
  ask<T>(flight: Flight, hook: () => T): Promise<Awaited<T>>
  pending(): Promise<boolean> | undefined
}

export function useFlights(list: List): Flights {
  const all = shallowReactive(new Map<number, Flight>())
  let queue: Promise<unknown> = Promise.resolve()
  let asking: Flight | undefined

  function stop(uid: number, isKept = true): void {
    all.get(uid)?.abort()
    all.get(uid)?.resolve(isKept)
    all.delete(uid)
  }

  function dropAll(): void {
    for (const uid of all.keys()) stop(uid, false)
  }
  onScopeDispose(dropAll)

  function dropLost(): void {
    for (const uid of all.keys()) if (!list.find(uid)) stop(uid, false)
  }
  watch(() => all.size && list.entries(), dropLost, { flush: 'post' })

  // One at a time, since the hook of one file may change the record under the next.
  function inTurn(flight: Flight, step: () => unknown): Promise<unknown> {
    const turn = queue.then(async () => {
      await nextTick()
      dropLost()
      if (!flight.signal.aborted) await step()
    })
    queue = turn.catch(() => {})
    return turn
  }

  async function ask<T>(flight: Flight, hook: () => T): Promise<Awaited<T>> {
    try {
      asking = flight
      const answer = hook()
      asking = undefined
      return await answer
    } finally {
      asking = undefined
      flight.isChecking = false
    }
  }

  function pending(): Promise<boolean> | undefined {
    if (asking) {
      asking.isChecking = true
      return undefined
    }
    const awaited = [...all.values()].filter(({ isChecking }) => !isChecking)
    if (!awaited.length) return undefined
    return Promise.all(awaited.map(({ ended }) => ended)).then((kept) => kept.every(Boolean))
  }

  return { all, stop, dropAll, inTurn, ask, pending }
}
