import type { Binding } from '@mortise/form/internal'
import { isServerRender } from '@mortise/utils/internal'
import { isIndex } from '@mortise/validator/internal'
import { shallowReactive, watch } from 'vue'

export type Shown = Pick<Binding, 'status' | 'message' | 'required'>

/** In a row, a copy that changes only when it differs: see "Moving a row" in docs/architecture.md. */
export function useShown(binding: Binding): Shown {
  if (isServerRender() || !binding.field?.place.path.some(isIndex)) return binding
  const read = (): Shown => {
    const { status, message, required } = binding
    return { status, message, required }
  }
  const copy = shallowReactive(read())
  watch(read, (now) => Object.assign(copy, now), { flush: 'post' })
  return copy
}
