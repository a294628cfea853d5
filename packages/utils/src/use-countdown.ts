import { computed, onScopeDispose, shallowRef, type ComputedRef } from 'vue'

export interface Countdown {
  /** Whole seconds left, rounded up. */
  remaining: ComputedRef<number>
  running: ComputedRef<boolean>
  /** Starts, or starts again, from the first length or from another. */
  start(seconds?: number): void
  stop(): void
}

/** Counts down to a time on the clock, so it is right after a tab has slept. */
export function useCountdown(length = 60): Countdown {
  const left = shallowRef(0)
  let end = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function tick(): void {
    clearTimeout(timer)
    const milliseconds = Math.max(0, end - Date.now())
    left.value = Math.ceil(milliseconds / 1000)
    // A server renders once, and must be left with no timer.
    if (typeof document === 'undefined') return
    document[milliseconds ? 'addEventListener' : 'removeEventListener']('visibilitychange', tick)
    if (milliseconds) timer = setTimeout(tick, milliseconds % 1000 || 1000)
  }

  function start(seconds = length): void {
    if (!Number.isFinite(seconds) || seconds < 0) {
      throw new RangeError(`[Mortise] A countdown takes a number of seconds, and got ${seconds}`)
    }
    end = Date.now() + seconds * 1000
    tick()
  }

  const stop = (): void => start(0)
  onScopeDispose(stop, true)
  return {
    remaining: computed(() => left.value),
    running: computed(() => left.value > 0),
    start,
    stop,
  }
}
