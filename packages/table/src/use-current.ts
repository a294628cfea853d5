import { computed, shallowReactive, watch } from 'vue'
import type { TableRow } from './column-types'
import type { Host } from './state'
import type { Entries } from './use-entries'

export interface Current {
  is(key: unknown): boolean
  row(): TableRow | null
  set(row?: TableRow | null): void
}

export function useCurrent({ props, emit }: Host, { byKey, keyOf }: Entries): Current {
  /** A set of one, so that Vue tells only the two rows that change. */
  const keys = shallowReactive(new Set<unknown>())
  const row = computed(() => (keys.size && byKey.value.get([...keys][0])?.row) || null)

  function setKey(key: unknown): void {
    for (const old of keys) if (old !== key) keys.delete(old)
    if (key != null) keys.add(key)
  }
  watch(() => props.currentRowKey?.toString(), setKey, { immediate: true })
  watch(row, (now, before) => emit('currentChange', now, before))

  return {
    is: (key) => keys.has(key),
    row: () => row.value,
    set: (next) => setKey(next && keyOf(next)),
  }
}
