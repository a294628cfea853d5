// The definition under work, its history, and the exchange with the parent.
import {
  ConfigError,
  parseConfig,
  type ConfigItem,
  type ConfigNotice,
  type FormConfig,
} from '@mortise/schema-form'
import { useApp } from '@mortise/utils'
import { computed, isReactive, shallowRef, toRaw, watch, type ComputedRef, type Ref } from 'vue'
import { copy, type Address } from './tree'
import type { FormDesignerProps } from './types'
import { useHistory, type History } from './use-history'

/** Never changed in place: the next one shares with it all that stayed the same. */
export interface State {
  config: FormConfig
  selected: Address
  /** Why it cannot be used. */
  problem?: string
  /** The paths of new items whose keys still follow their labels. */
  following: readonly string[]
}

export interface Reading {
  config?: FormConfig
  problem?: string
  notices: ConfigNotice[]
}

export interface Document {
  history: History<State>
  config: ComputedRef<FormConfig>
  /** The address of the selected item. `''` is the form itself. */
  selected: Ref<Address>
  /** Why the work, or the definition that was bound, cannot be used. */
  problem: ComputedRef<string | undefined>
  /**
   * The definition, but it does not follow the keystrokes in one item. What is made from this
   * costs a keystroke nothing, and is right about every item but the selected one.
   */
  settled: Ref<FormConfig>
  read(input: unknown): Reading
  /** `typed` is the one item that changed, which is then all that is checked. */
  commit(next: Partial<State>, topic?: string, typed?: ConfigItem): void
}

export function useDocument(
  props: FormDesignerProps,
  emit: (config: FormConfig) => void,
): Document {
  const scope = useApp()
  const empty = (): FormConfig => ({ version: 1, labelPosition: 'top', formItemList: [] })

  function read(input: unknown): Reading {
    const notices: ConfigNotice[] = []
    try {
      return {
        config: parseConfig(input, {
          controls: props.controls,
          scope,
          onNotice: (each) => notices.push(each),
        }),
        notices,
      }
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      return { problem: error.message, notices }
    }
  }

  const history = useHistory<State>({ config: empty(), selected: '', following: [] })
  const config = computed(() => history.present.value.config)
  const settled = shallowRef(config.value)
  const selected = shallowRef('')
  const boundProblem = shallowRef<string>()
  /** What the parent was last known to have, and the object that it got for that. */
  let shared = config.value
  let emitted: FormConfig | undefined
  let isTyping = false

  // The parent's items are copies, made once each, so that an emit copies only what changed.
  const copies = new WeakMap<ConfigItem, ConfigItem>()
  function toEmitted(own: FormConfig): FormConfig {
    const items = own.formItemList.map(
      (item) => copies.get(item) ?? copies.set(item, copy(item)).get(item)!,
    )
    return Object.assign(copy({ ...own, formItemList: [] }), { formItemList: items })
  }

  function takeBound(): void {
    const { config: bound, problem } = read(props.modelValue ?? empty())
    boundProblem.value = problem
    if (!bound || JSON.stringify(bound) === JSON.stringify(shared)) return
    history.restart({ config: (shared = copy(bound)), selected: '', following: [] })
  }

  // A change in place counts too. Each item is read again only when it changes.
  const texts = new WeakMap<object, ComputedRef<string>>()
  function follow(): object {
    const { formItemList, ...rest } = props.modelValue ?? {}
    if (!isReactive(formItemList) || !Array.isArray(formItemList))
      return { bound: props.modelValue }
    Object.values(rest)
    formItemList.forEach((item: ConfigItem) => {
      if (!isReactive(item)) return
      if (!texts.has(item))
        texts.set(
          item,
          computed(() => `${read({ formItemList: [], item }).problem ?? JSON.stringify(item)}`),
        )
      void texts.get(item)!.value
    })
    return { bound: props.modelValue }
  }
  watch(
    follow as () => { bound?: FormConfig },
    ({ bound }, before) => {
      const isEcho = bound && bound !== before?.bound && toRaw(bound) === emitted
      if (isEcho) boundProblem.value = undefined
      else takeBound()
    },
    { immediate: true },
  )

  watch(
    history.present,
    (present) => {
      if (!isTyping) settled.value = present.config
      selected.value = present.selected
      if (present.problem || present.config === shared) return
      shared = present.config
      emit((emitted = toEmitted(shared)))
    },
    { flush: 'sync' },
  )
  settled.value = config.value
  watch(selected, () => (settled.value = config.value), { flush: 'sync' })

  return {
    history,
    config,
    selected,
    settled,
    problem: computed(() => history.present.value.problem ?? boundProblem.value),
    read,
    commit(next, topic, typed) {
      const state = { ...history.present.value, selected: selected.value, ...next }
      const isStillSound =
        typed &&
        !state.problem &&
        !read({ formItemList: [{ ...typed, key: typed.key === '' ? 'row' : typed.key }] }).problem
      isTyping = !!typed
      history.push(
        { ...state, problem: isStillSound ? undefined : read(state.config).problem },
        topic && `${state.selected} ${topic}`,
      )
      isTyping = false
    },
  }
}
