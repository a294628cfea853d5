import { computed, shallowRef, watchPostEffect, type ComputedRef, type Ref } from 'vue'

interface OwnProblem {
  /** The problem, once focus has left or a submit was tried. */
  shown: ComputedRef<string | undefined>
  reveal(): void
}

/**
 * Does a form item's work where there is none, and blocks the submit of a native form, with or
 * without `novalidate`. An `MtForm` asks its controls by itself.
 */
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

    const form = input.form?.matches('.mt-form') ? null : input.form
    function block(event: SubmitEvent): void {
      if (inField() || event.target !== form || event.submitter?.hasAttribute('formnovalidate'))
        return
      event.preventDefault()
      event.stopImmediatePropagation()
      reveal()
      input!.focus()
    }
    const listening = new AbortController()
    const { signal } = listening
    input.setCustomValidity(problem.value)
    for (const type of ['blur', 'invalid']) input.addEventListener(type, reveal, { signal })
    form?.addEventListener('submit', block, { signal, capture: true })
    form?.addEventListener('reset', discard, { signal })
    onCleanup(() => {
      input.setCustomValidity('')
      listening.abort()
    })
  })

  return {
    shown: computed(() => (isRevealed.value && !inField() ? problem.value : undefined)),
    reveal,
  }
}
