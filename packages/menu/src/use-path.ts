import { computed, inject, useId, type ComputedRef } from 'vue'
import { branchKey } from './context'
import type { MenuIndex } from './types'

/** The indexes of the sub-menus around the calling component, then its own. */
export function usePath(props: { index?: MenuIndex | null }): ComputedRef<string[]> {
  const branch = inject(branchKey, null)
  const id = useId()
  return computed(() => [...(branch?.value ?? []), `${props.index ?? id}`])
}
