import { computed, shallowRef, watchPostEffect, type ComputedRef, type Ref } from 'vue'

/**
 * Does a form item's work where there is none: blocks the submit of a native form, with or without
 * `novalidate`, and gives the problem to show once focus has left or a submit was tried.
 */
export function useOwnProblem(
  root: Ref<HTMLElement | undefined>,
  problem: () => string | undefined,
): ComputedRef<string | undefined> {
  const revealed = shallowRef(false)

  watchPostEffect((onCleanup) => {
    const text = problem()
    if (!text) return void (revealed.value = false)
    const input = root.value?.querySelector('input')
    if (!input) return

    const { form } = input
    const reveal = (): void => void (revealed.value = true)
    const block = (event: Event): void => {
      if (event.target !== form) return
      event.preventDefault()
      event.stopImmediatePropagation()
      reveal()
      input.focus()
    }
    input.setCustomValidity(text)
    for (const type of ['blur', 'invalid']) input.addEventListener(type, reveal)
    form?.addEventListener('submit', block, true)
    onCleanup(() => {
      input.setCustomValidity('')
      for (const type of ['blur', 'invalid']) input.removeEventListener(type, reveal)
      form?.removeEventListener('submit', block, true)
    })
  })

  return computed(() => (revealed.value ? problem() : undefined))
}
