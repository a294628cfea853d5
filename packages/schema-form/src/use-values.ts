import type { Values } from '@mortise/validator'
import { computed, onMounted, reactive, shallowRef, watch, type ComputedRef } from 'vue'
import { copy, isEqual, patch } from './core/data'
import { fillDefaults } from './core/items'
import type { ConfigItem } from './core/types'

interface OwnValues {
  model: Values
  /** The first values, with the defaults of the present definition. */
  baseline: ComputedRef<Values>
  rebase(values: Values): void
}

/** Keeps a private copy of the bound values for the controls to edit, and emits copies of it. */
export function useValues(
  bound: () => Values | null | undefined,
  items: () => readonly ConfigItem[],
  emit: (values: Values) => void,
): OwnValues {
  const first = shallowRef(copy(bound() ?? {}))
  const baseline = computed(() => fillDefaults(items(), copy(first.value)))
  const model = reactive(copy(baseline.value))
  /** What the parent was last known to have. */
  let shared = first.value

  function publish(values: Values = copy(model)): void {
    if (isEqual(shared, values)) return
    shared = values
    emit(copy(values))
  }

  watch(
    () => copy(bound() ?? {}),
    (values) => {
      if (isEqual(values, shared)) return
      shared = values
      patch(model, fillDefaults(items(), copy(values)))
      publish()
    },
  )
  watch(items, () => fillDefaults(items(), model))
  watch(
    () => copy(model),
    (values) => publish(values),
  )
  onMounted(() => publish())

  return {
    model,
    baseline,
    rebase: (values) => (first.value = { ...first.value, ...copy(values) }),
  }
}
