import { fold } from '@mortise/list/internal'
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { AutocompleteProps } from './types'

export interface Suggestions<Item> {
  items: ComputedRef<readonly Item[]>
  status: Ref<'loading' | 'failed' | undefined>
  /** The index of the item that Enter takes, or -1. */
  active: Ref<number>
  textOf(item: Item): string
  /** Starts to suggest. For typing, it waits out `debounce` first. */
  open(cause?: 'typing'): void
  close(): void
  retry(): void
}

/** Only an answer to the present `query` is kept: any change drops the list and aborts the call. */
export function useSuggestions<Item>(
  props: AutocompleteProps<Item>,
  query: Readonly<Ref<string>>,
  onError: (error: unknown) => void,
): Suggestions<Item> {
  const isOpen = shallowRef(false)
  const tries = shallowRef(0)
  const answer = shallowRef<readonly Item[]>([])
  const status: Suggestions<Item>['status'] = shallowRef()
  const active = shallowRef(-1)
  let waits = false

  const textOf = (item: Item): string =>
    `${(typeof item === 'object' ? (item as Record<string, unknown>)?.[props.valueKey!] : item) ?? ''}`

  const items = computed(() => {
    const source = props.fetchSuggestions
    if (typeof source === 'function') return answer.value
    if (!isOpen.value || !source) return []
    const wanted = fold(query.value.trim())
    return source.filter((item) => fold(textOf(item)).includes(wanted))
  })

  async function ask(signal: AbortSignal): Promise<void> {
    function receive(list: unknown): void {
      if (signal.aborted) return
      answer.value = Array.isArray(list) ? [...list] : []
      status.value = undefined
    }
    try {
      const source = props.fetchSuggestions
      const result =
        typeof source === 'function' ? await source(query.value, receive, { signal }) : []
      if (Array.isArray(result)) receive(result)
    } catch (error) {
      if (signal.aborted) return
      answer.value = []
      status.value = 'failed'
      onError(error)
    }
  }

  watch([() => (isOpen.value ? query.value : undefined), tries], ([text], _, onCleanup) => {
    answer.value = []
    status.value = undefined
    if (text === undefined || typeof props.fetchSuggestions !== 'function') return
    const controller = new AbortController()
    const delay = waits ? Number(props.debounce) : 0
    const timer = delay ? setTimeout(ask, delay, controller.signal) : undefined
    status.value = 'loading'
    if (!delay) void ask(controller.signal)
    onCleanup(() => {
      clearTimeout(timer)
      controller.abort()
    })
  })

  // By their texts: a list that is written in a template is a new one at each render.
  watch(
    () => [query.value, ...items.value.map(textOf)].join('\n'),
    () => (active.value = props.highlightFirstItem && items.value.length ? 0 : -1),
  )

  return {
    items,
    status,
    active,
    textOf,
    open(cause) {
      waits = !!cause
      isOpen.value = !props.readonly
    },
    close: () => (isOpen.value = false),
    retry() {
      waits = false
      tries.value++
    },
  }
}
