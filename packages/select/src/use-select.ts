import { clearedValue } from '@mortise/utils/internal'
import { fold } from '@mortise/list/internal'
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { createIndex, type Index } from './identity'
import { toItem, toItems, type Item } from './items'
import { foldedLabel } from './search'
import type { SelectOption, SelectProps } from './types'
import { useActive } from './use-active'
import { useChosen, type Chosen } from './use-chosen'
import { useRemote } from './use-remote'

interface Emit {
  (event: 'change', value: unknown): void
  (event: 'clear'): void
  (event: 'removeTag', value: unknown): void
  (event: 'visibleChange', open: boolean): void
  (event: 'remoteError', error: unknown): void
}

export interface SelectState {
  props: SelectProps
  isOpen: Ref<boolean>
  /** What is typed. Absent until something is. */
  query: Ref<string | undefined>
  searchable: ComputedRef<boolean>
  status: ComputedRef<'loading' | 'failed' | undefined>
  index: ComputedRef<Index>
  /** The options that the list would show with no query. */
  offered: ComputedRef<Item[]>
  listed: ComputedRef<Item[]>
  chosen: ComputedRef<Chosen[]>
  chosenRows: ComputedRef<Set<Item>>
  /** As many are chosen as `multipleLimit` allows. */
  isFull: ComputedRef<boolean>
  /** The index in `listed` that Enter would choose, or -1. */
  active: ComputedRef<number>
  /** The active option, if it is what the query asks for. */
  match: ComputedRef<Item | undefined>
  activate(index: number): void
  open(): void
  close(): void
  type(text: string): void
  retry(): void
  /** With `multiple`, takes an option away again that is chosen. */
  choose(item: Item): void
  /** Makes sure that an option is chosen, and closes the list. */
  accept(item: Item | undefined): void
  remove(chosen: Chosen): void
  clear(): void
}

export function useSelect(
  props: SelectProps,
  model: Ref<unknown>,
  emit: Emit,
  options: () => readonly SelectOption[],
): SelectState {
  const remote = useRemote(props, (error) => emit('remoteError', error))
  const isOpen = shallowRef(false)
  const query = shallowRef<string>()
  const pointed = shallowRef<Item>()
  /** The query was kept after a choice, and asks for no other. */
  let isQuerySpent = false

  const given = computed(() => toItems(options(), props.valueKey))
  const answered = computed(
    () => remote.answer.value && toItems(remote.answer.value, props.valueKey),
  )
  const offered = computed(
    () => answered.value ?? given.value.filter(({ source }) => !source.hidden),
  )
  const index = computed(() =>
    createIndex([...(answered.value ?? []), ...given.value], props.valueKey),
  )
  const status = computed(() => (props.loading ? 'loading' : remote.state.value))
  const wanted = computed(() => fold(query.value?.trim() ?? ''))

  const chosen = useChosen(props, model, index)
  const chosenRows = computed(() => new Set(chosen.value.flatMap(({ rows }) => rows)))
  const isFull = computed(
    () => !!props.multiple && chosen.value.length >= (Number(props.multipleLimit) || Infinity),
  )

  const matching = (items: Item[]): Item[] =>
    wanted.value ? items.filter((item) => foldedLabel(item).includes(wanted.value)) : items

  /** The rows that `allowCreate` adds: the typed text, and the values made that way before. */
  function createdRows(found: Item[]): Item[] {
    const made = matching(chosen.value.filter((each) => each.isCreated).map(({ item }) => item))
    const text = query.value?.trim()
    const isKnown =
      [...made, ...found].some((item) => foldedLabel(item) === wanted.value) ||
      index.value.find(text).some(({ disabled }) => disabled)
    return text && !isKnown ? [{ ...toItem(text), isNew: true }, ...made] : made
  }

  const listed = computed(() => {
    // An older answer must not be chosen for the new query.
    if (status.value) return []
    const found = props.remoteMethod || props.filterMethod ? offered.value : matching(offered.value)
    return props.allowCreate ? [...createdRows(found), ...found] : found
  })

  // With an empty query on opening and after a search, so that the app gives all its options back.
  watch(
    () => (isOpen.value ? (query.value ?? '') : undefined),
    (text) => props.filterMethod?.(text ?? ''),
  )

  const active = useActive(props, { listed, index, chosenRows, pointed, wanted })

  const match = computed(() => {
    const item = listed.value[active.value]
    if (!item || !wanted.value) return undefined
    if (foldedLabel(item) === wanted.value) return item
    if (listed.value.some((each) => each.disabled && foldedLabel(each) === wanted.value))
      return undefined
    // Options that the app sets itself may still be those of an earlier search.
    return answered.value || foldedLabel(item).includes(wanted.value) ? item : undefined
  })

  function setOpen(open: boolean): void {
    if (isOpen.value !== open) emit('visibleChange', (isOpen.value = open))
  }

  function close(): void {
    remote.cancel()
    query.value = pointed.value = undefined
    isQuerySpent = false
    setOpen(false)
  }

  function set(value: unknown): void {
    model.value = value
    emit('change', value)
  }

  const valuesBut = (isDropped: (each: Chosen) => boolean): unknown[] =>
    chosen.value.filter((each) => !isDropped(each)).map(({ value }) => value)

  function choose(item: Item): void {
    const isChosen = chosenRows.value.has(item)
    if (item.disabled || (isFull.value && !isChosen)) return
    if (props.multiple) {
      const others = valuesBut(({ rows }) => rows.includes(item))
      if (!isChosen) set([...others, item.value])
      // Where typing adds, typing the same again must not take away.
      else if (!props.allowCreate || !query.value) set(others)
    } else if (!isChosen) set(item.value)
    isQuerySpent = !!(props.multiple && props.reserveKeyword && query.value && !item.isNew)
    if (!isQuerySpent) {
      if (!props.multiple || (props.remoteMethod && query.value)) return close()
      query.value = undefined
    }
    pointed.value = item
  }

  return {
    props,
    isOpen,
    query,
    searchable: computed(() => !!(props.filterable || props.remoteMethod)),
    status,
    index,
    offered,
    listed,
    chosen,
    chosenRows,
    isFull,
    active,
    match,
    activate: (at) => (pointed.value = listed.value[at] ?? pointed.value),
    open() {
      if (!isOpen.value) remote.search('')
      setOpen(true)
    },
    close,
    type(text) {
      if (text === query.value) return
      query.value = text
      isQuerySpent = false
      pointed.value = undefined
      remote.search(text, props.debounce)
      setOpen(true)
    },
    retry: () => remote.search(query.value ?? ''),
    choose,
    accept(item) {
      if (item && !isQuerySpent && !chosenRows.value.has(item)) choose(item)
      close()
    },
    remove(removed) {
      set(valuesBut((each) => each === removed))
      emit('removeTag', removed.value)
    },
    clear() {
      set(props.multiple ? [] : clearedValue(props))
      emit('clear')
      close()
    },
  }
}
