import { onBeforeUnmount, reactive, watch } from 'vue'

export interface ToastOptions {
  /** Milliseconds, not counting hover or focus. With 0 it stays. */
  duration(): number
  /** A new number restarts the clock. */
  round?(): number
  onTimeUp(): void
}

export interface ToastBehaviour {
  /** For the toast's root. */
  listeners: Record<string, (event: never) => unknown>
  /** Gives focus back, if the toast has it. */
  releaseFocus(): void
}

/** A toast's clock, and the way back for focus that went into it. */
export function useToast({ duration, round, onTimeUp }: ToastOptions): ToastBehaviour {
  // Hover is by pointer events: after a tap, a `mouseenter` comes and no `mouseleave` does.
  const held = reactive({ hover: false, focus: false })
  let left = 0
  let lastRound = -1

  watch(
    () => [held.hover || held.focus, round?.() ?? 0] as const,
    ([paused, thisRound], _, onCleanup) => {
      if (thisRound !== lastRound) left = duration()
      lastRound = thisRound
      if (paused || !(left > 0 && left < 2 ** 31)) return
      const since = Date.now()
      const timer = setTimeout(onTimeUp, left)
      onCleanup(() => {
        clearTimeout(timer)
        left = Math.max(1, left - (Date.now() - since))
      })
    },
    { immediate: true },
  )

  let cameFrom: HTMLElement | null = null

  function onFocusin({ relatedTarget }: FocusEvent): void {
    held.focus = true
    const from = relatedTarget as HTMLElement | null
    // Another toast may be gone by the time that this one closes.
    if (!cameFrom || !from?.closest('[data-toasts]')) cameFrom = from
  }

  const releaseFocus = (): void => void (held.focus && cameFrom?.focus())
  // The app may close it while it has focus.
  onBeforeUnmount(releaseFocus)

  return {
    releaseFocus,
    listeners: {
      onPointerenter: () => (held.hover = true),
      onPointerleave: () => (held.hover = false),
      onFocusin,
      onFocusout: () => (held.focus = false),
    },
  }
}
