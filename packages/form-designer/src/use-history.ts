import { computed, shallowRef, type ComputedRef } from 'vue'

const LIMIT = 200

export interface History<T> {
  present: ComputedRef<T>
  canUndo: ComputedRef<boolean>
  canRedo: ComputedRef<boolean>
  /** Changes in a row with the same `topic`, such as the keystrokes of one label, are one step. */
  push(state: T, topic?: string): void
  /** -1 undoes, and 1 redoes. */
  go(by: -1 | 1): void
  restart(state: T): void
}

export function useHistory<T>(first: T): History<T> {
  const state = shallowRef({ all: [first], index: 0 })
  let lastTopic: string | undefined

  function set(next: T[], topic?: string): void {
    const all = next.slice(-LIMIT)
    lastTopic = topic
    state.value = { all, index: all.length - 1 }
  }

  return {
    present: computed(() => state.value.all[state.value.index]),
    canUndo: computed(() => state.value.index > 0),
    canRedo: computed(() => state.value.index < state.value.all.length - 1),
    push(next, topic) {
      const { all, index } = state.value
      set([...all.slice(0, index + (topic && topic === lastTopic ? 0 : 1)), next], topic)
    },
    go(by) {
      const { all, index } = state.value
      lastTopic = undefined
      state.value = { all, index: Math.max(0, Math.min(all.length - 1, index + by)) }
    },
    restart: (next) => set([next]),
  }
}
