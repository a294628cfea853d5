import { onScopeDispose, shallowRef, type Ref } from 'vue'
import type { SelectOption, SelectProps } from './types'

interface Remote {
  /** The newest answer, where the method gives any. */
  answer: Ref<readonly SelectOption[] | undefined>
  state: Ref<'loading' | 'failed' | undefined>
  search(query: string, delay?: number): void
  cancel(): void
}

/** Asks `remoteMethod`. Only the newest question is answered; the others are aborted. */
export function useRemote(props: SelectProps, onError: (error: unknown) => void): Remote {
  const answer: Remote['answer'] = shallowRef()
  const state: Remote['state'] = shallowRef()
  let controller: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function cancel(): void {
    clearTimeout(timer)
    controller?.abort()
    controller = state.value = undefined
  }

  async function ask(query: string): Promise<void> {
    const { signal } = (controller = new AbortController())
    try {
      const options = await props.remoteMethod!(query, { signal })
      if (signal.aborted) return
      answer.value = Array.isArray(options) ? options : undefined
      state.value = undefined
    } catch (error) {
      if (signal.aborted) return
      state.value = 'failed'
      onError(error)
    }
  }

  function search(query: string, delay?: number): void {
    if (!props.remoteMethod) return
    cancel()
    state.value = 'loading'
    if (delay) timer = setTimeout(() => ask(query), delay)
    else void ask(query)
  }

  onScopeDispose(cancel)
  return { answer, state, search, cancel }
}
