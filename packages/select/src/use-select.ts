import { choiceKey } from '@mortise/utils/internal'
import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import { fold, foldedLabel, toItem, toItems, type Item } from './items'
import type { SelectOption, SelectProps } from './types'
import { useRemote } from './use-remote'

/** What `MtSelect` hands to the component that draws it. */
export interface SelectHost {
  props: SelectProps
  model: Ref<unknown>
  changed(value: unknown): void
  cleared(): void
  removed(value: unknown): void
  toggled(open: boolean): void
  failed(error: unknown): void
}

export interface SelectState {
  props: SelectProps
  isOpen: Ref<boolean>
  /** What is typed. Absent while the box shows the chosen label. */
  query: Ref<string | undefined>
  searchable: ComputedRef<boolean>
  status: ComputedRef<'loading' | 'failed' | undefined>
  listed: ComputedRef<Item[]>
  chosen: ComputedRef<Item[]>
  chosenKeys: ComputedRef<Set<unknown>>
  /** The index in `listed` that Enter would choose, or -1. */
  active: ComputedRef<number>
  activate(index: number): void
  open(): void
  close(): void
  type(text: string): void
  retry(): void
  choose(item: Item): void
  remove(item: Item): void
  clear(): void
}

export function useSelect(host: SelectHost, options: () => readonly SelectOption[]): SelectState {
  const { props, model } = host
  const remote = useRemote(props, host.failed)
  const isOpen = shallowRef(false)
  const query = shallowRef<string>()
  /** By key, so that it stays on its option when the list changes. */
  const pointed = shallowRef<{ key: unknown }>()

  const given = computed(() => toItems(options(), props.valueKey))
  const items = computed(() =>
    remote.answer.value ? toItems(remote.answer.value, props.valueKey) : given.value,
  )
  const status = computed(() => (props.loading ? 'loading' : remote.state.value))

  const listed = computed(() => {
    // An older answer must not be chosen for the new query.
    if (status.value) return []
    const wanted = props.remoteMethod ? '' : fold(query.value?.trim() ?? '')
    return wanted ? items.value.filter((item) => foldedLabel(item).includes(wanted)) : items.value
  })

  const byKey = computed(
    () => new Map([...given.value, ...items.value].map((item) => [item.key, item])),
  )
  // A chosen option keeps its label when a later search no longer lists it.
  const chosen = computed((previous?: Item[]) => {
    const { value } = model
    const values = props.multiple ? (Array.isArray(value) ? value : []) : [value]
    return values.flatMap((each) => {
      const key = choiceKey(each, props.valueKey)
      const known = byKey.value.get(key) ?? previous?.find((item) => item.key === key)
      return (
        known ??
        (each == null || each === ''
          ? []
          : toItem({ value: each, label: each.label }, props.valueKey))
      )
    })
  })
  const chosenKeys = computed(() => new Set(chosen.value.map(({ key }) => key)))

  const active = computed(() => {
    const find = (test: (item: Item) => unknown): number =>
      listed.value.findIndex((item) => !item.disabled && test(item))
    const tests = [
      (item: Item) => pointed.value && item.key === pointed.value.key,
      (item: Item) => !query.value && chosenKeys.value.has(item.key),
      () => true,
    ]
    return tests.reduce((found, test) => (found < 0 ? find(test) : found), -1)
  })

  function setOpen(open: boolean): void {
    if (isOpen.value !== open) host.toggled((isOpen.value = open))
  }

  function close(): void {
    remote.cancel()
    query.value = pointed.value = undefined
    setOpen(false)
  }

  function set(value: unknown): void {
    model.value = value
    host.changed(value)
  }

  const without = (item: Item): unknown[] =>
    chosen.value.filter(({ key }) => key !== item.key).map(({ value }) => value)

  return {
    props,
    isOpen,
    query,
    searchable: computed(() => !!(props.filterable || props.remoteMethod)),
    status,
    listed,
    chosen,
    chosenKeys,
    active,
    activate: (index) => (pointed.value = listed.value[index] ?? pointed.value),
    open() {
      if (!isOpen.value) remote.search('')
      setOpen(true)
    },
    close,
    type(text) {
      query.value = text
      pointed.value = undefined
      remote.search(text, props.debounce)
      setOpen(true)
    },
    retry: () => remote.search(query.value ?? ''),
    choose(item) {
      if (item.disabled) return
      const has = chosenKeys.value.has(item.key)
      if (props.multiple) set(has ? without(item) : [...without(item), item.value])
      else if (!has) set(item.value)
      if (!props.multiple || (props.remoteMethod && query.value)) return close()
      query.value = undefined
      pointed.value = item
    },
    remove(item) {
      set(without(item))
      host.removed(item.value)
    },
    clear() {
      set(props.multiple ? [] : null)
      host.cleared()
      close()
    },
  }
}
