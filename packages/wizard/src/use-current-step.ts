import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Step } from './steps'

interface CurrentStep {
  index: ComputedRef<number>
  id: ComputedRef<symbol | undefined>
  show(index: number): void
}

interface Lookup {
  index: number
  /** The step that the model's name was found to mean. */
  found?: { name: string | undefined; id: symbol }
}

/** Ties the name in `v-model:step` to one step, though titles may change or be alike. */
export function useCurrentStep(steps: () => Step[], model: Ref<string | undefined>): CurrentStep {
  const chosen = shallowRef<symbol>()

  const lookup = computed((previous: Lookup = { index: 0 }): Lookup => {
    const name = model.value
    const { found } = previous
    const step =
      steps().find((each) => each.id === chosen.value && each.name === name) ??
      steps().find((each) => each.id === found?.id && found.name === name) ??
      steps().find((each) => each.name === name)
    if (step) return { index: steps().indexOf(step), found: { name, id: step.id } }
    // Where the current step goes away, the one that takes its place is current.
    const index = name === undefined ? 0 : Math.min(previous.index, steps().length - 1)
    return { index: Math.max(0, index) }
  })
  const index = computed(() => lookup.value.index)
  const step = computed((): Step | undefined => steps()[index.value])

  function choose(next: Step | undefined): void {
    if (!next) return
    chosen.value = next.id
    model.value = next.name
  }

  watch(step, (shown, before) => {
    if (!shown || !before) return
    const isRenamed = shown.name !== before.name && !!lookup.value.found
    if (shown.id !== before.id || isRenamed) choose(shown)
  })

  return { index, id: computed(() => step.value?.id), show: (at) => choose(steps()[at]) }
}
