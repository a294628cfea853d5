import { shallowRef, watchEffect, type Ref } from 'vue'

export async function ask<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(`api/${path}`, init).catch(() => {
    throw new Error('The catalogue does not answer')
  })
  const answer = await response.json()
  if (!response.ok) throw new Error(answer.error)
  return answer
}

export const screenshotOf = (id: string, variant = 0): string =>
  `api/screenshots/${id}/${variant}.png`

export interface Answer<T> {
  value: Ref<T | undefined>
  error: Ref<string | undefined>
  isLoading: Ref<boolean>
}

/** Asks again whenever what `load` reads changes. Only the last answer counts. */
export function useAnswer<T>(load: (signal: AbortSignal) => Promise<T> | undefined): Answer<T> {
  const [value, error, isLoading] = [shallowRef<T>(), shallowRef<string>(), shallowRef(false)]
  watchEffect(async (onCleanup) => {
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    isLoading.value = true
    const outcome = await Promise.resolve(load(controller.signal)).then(
      (answer) => ({ answer, message: undefined }),
      ({ message }: Error) => ({ answer: undefined, message }),
    )
    if (controller.signal.aborted) return
    ;[value.value, error.value, isLoading.value] = [outcome.answer, outcome.message, false]
  })
  return { value, error, isLoading }
}
