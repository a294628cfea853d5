import { computed, shallowRef, watchPostEffect, type ComputedRef, type Ref } from 'vue'
import { blockNativeForm } from './native-problem'

interface OwnProblem {
  /** The problem, once focus has left or a submit was tried. */
  shown: ComputedRef<string | undefined>
  reveal(): void
}

/** Does a form item's work where there is none. */
export function useOwnProblem(
  root: Ref<HTMLElement | undefined>,
  problem: Ref<string | undefined>,
  { inField, discard }: { inField(): boolean; discard(): void },
): OwnProblem {
  const isRevealed = shallowRef(false)
  const reveal = (): void => void (isRevealed.value = !!problem.value)

  watchPostEffect((onCleanup) => {
    if (!problem.value) return reveal()
    const input = root.value?.querySelector('input')
    if (!input) return

    onCleanup(blockNativeForm(input, { message: problem.value, inField, reveal, discard }))
    input.addEventListener('blur', reveal)
    onCleanup(() => input.removeEventListener('blur', reveal))
  })

  return {
    shown: computed(() => (isRevealed.value && !inField() ? problem.value : undefined)),
    reveal,
  }
}
