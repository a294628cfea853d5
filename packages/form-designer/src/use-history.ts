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
  const states = shallowRef([first])
  const index = shallowRef(0)
  let lastTopic: string | undefined

  function set(next: T[], topic?: string): void {
    states.value = next.slice(-LIMIT)
    index.value = states.value.length - 1
    lastTopic = topic
  }

  return {
    present: computed(() => states.value[index.value]),
    canUndo: computed(() => index.value > 0),
    canRedo: computed(() => index.value < states.value.length - 1),
    push: (state, topic) =>
      set(
        [...states.value.slice(0, index.value + (topic && topic === lastTopic ? 0 : 1)), state],
        topic,
      ),
    go(by) {
      index.value = Math.max(0, Math.min(states.value.length - 1, index.value + by))
      lastTopic = undefined
    },
    restart: (state) => set([state]),
  }
}
