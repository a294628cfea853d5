import { designer as english } from '@mortise/locale/texts'
import { ConfigError, parseConfig, type ConfigItem, type FormConfig } from '@mortise/schema-form'
import { useApp, useTexts } from '@mortise/utils'
import {
  computed,
  inject,
  provide,
  shallowRef,
  watch,
  type ComputedRef,
  type InjectionKey,
  type Ref,
} from 'vue'
import { newItem } from './palette'
import {
  at,
  entriesOf,
  gapsOf,
  listsOf,
  renamePath,
  ROOT,
  type Address,
  type Entry,
  type Gap,
} from './tree'
import type { FormDesignerProps } from './types'
import { useHistory, type History } from './use-history'

export type TextKey = keyof typeof english

export interface Designer {
  props: FormDesignerProps
  t(key: TextKey, params?: Record<string, unknown>): string
  history: History<{ config: FormConfig; selected: Address }>
  config: ComputedRef<FormConfig>
  entries: ComputedRef<Entry[]>
  /** The address of the selected item. `''` is the form itself. */
  selected: Ref<Address>
  /** Why the work, or the definition that was bound, cannot be used. */
  problem: ComputedRef<string | undefined>
  announcement: Ref<string>
  /** What is being dragged, and where it would land. */
  drag: Ref<{ type?: string; address?: Address; gap?: Gap } | undefined>
  problemOf(config: unknown): string | undefined
  typeName(type: string): string
  nameOf(item: ConfigItem): string
  /** Changes a copy of the selected item, or of the form. */
  edit(change: (target: ConfigItem) => void, topic?: string): void
  rename(key: string): void
  add(type: string, gap?: Gap): void
  move(address: Address, gap: Gap): void
  /** Moves an item to the gap before or after, into and out of containers. */
  nudge(address: Address, by: -1 | 1): void
  remove(address: Address): void
  load(config: FormConfig): void
}

const designerKey: InjectionKey<Designer> = /* @__PURE__ */ Symbol.for('mortise.designer')
export const useDesigner = (): Designer => inject(designerKey)!

/** Through JSON, so that a setting which was emptied to `undefined` is left out. */
const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value))

export function provideDesigner(
  props: FormDesignerProps,
  emit: (config: FormConfig) => void,
): Designer {
  const t = useTexts('designer', english)
  const scope = useApp()
  const empty = (): FormConfig => ({ version: 1, labelPosition: 'top', formItemList: [] })

  function problemOf(input: unknown): string | undefined {
    try {
      parseConfig(input, { controls: props.controls, scope })
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error
      return error.message
    }
  }

  const history = useHistory({ config: empty(), selected: '' })
  const config = computed(() => history.present.value.config)
  const entries = computed(() => entriesOf(config.value))
  const selected = shallowRef('')
  const announcement = shallowRef('')
  const ownProblem = computed(() => problemOf(config.value))
  const boundProblem = computed(() =>
    props.modelValue == null ? undefined : problemOf(props.modelValue),
  )

  /** What the parent was last known to have. */
  let shared = JSON.stringify(config.value)
  watch(
    () => (boundProblem.value ? shared : JSON.stringify(props.modelValue ?? empty())),
    (bound) => {
      if (bound !== shared) history.restart({ config: JSON.parse((shared = bound)), selected: '' })
    },
    { immediate: true },
  )
  watch(
    history.present,
    (present) => {
      selected.value = present.selected
      const text = JSON.stringify(present.config)
      if (!ownProblem.value && text !== shared) emit(JSON.parse((shared = text)))
    },
    { flush: 'sync' },
  )

  const typeName = (type: string): string =>
    Object.hasOwn(english, type) && !props.controls?.[type] ? t(type as TextKey) : type
  const nameOf = (item: ConfigItem): string => item.label || item.key || typeName(item.type)

  function commit(next: FormConfig, address: Address, topic?: string): void {
    const changed = JSON.stringify(next) !== JSON.stringify(config.value)
    if (changed) history.push({ config: next, selected: address }, topic && `${address} ${topic}`)
  }

  function place(next: FormConfig, item: ConfigItem): void {
    const { address, index, parent } = entriesOf(next).find((entry) => entry.item === item)!
    commit(next, address)
    announcement.value = t('placed', {
      label: nameOf(item),
      number: index + 1,
      parent: parent ? nameOf(parent) : t('form'),
    })
  }

  /** A copy of the definition, and one item in that copy. */
  function take(address: Address): [FormConfig, Entry] {
    const next = copy(config.value)
    const entry = entriesOf(next).find((each) => each.address === address)!
    return [next, entry]
  }

  const designer: Designer = {
    props,
    t,
    history,
    config,
    entries,
    selected,
    announcement,
    problem: computed(() => ownProblem.value ?? boundProblem.value),
    drag: shallowRef(),
    problemOf,
    typeName,
    nameOf,
    edit(change, topic) {
      const next = copy(config.value)
      change(at(next, selected.value))
      commit(copy(next), selected.value, topic)
    },
    rename(key) {
      const [next, { item, path }] = take(selected.value)
      const oldKey = item.key
      const isOnly = (name: string): boolean =>
        entriesOf(next).filter((each) => each.path === name).length === 1
      const wasOnly = isOnly(path)
      item.key = key || (item.type === 'group' ? undefined : '')
      const now = entriesOf(next).find((each) => each.item === item)!.path
      // Where two items share a path, there is no telling which one a reference means.
      if (oldKey && key && wasOnly && isOnly(now)) renamePath(next, path, now)
      commit(copy(next), selected.value)
    },
    add(type, gap) {
      const next = copy(config.value)
      const current = entries.value.find(({ address }) => address === selected.value)
      // With no gap given: into the selected container, or after the selected item, or at the end.
      const inside = current ? listsOf(current.item, current.address)[0] : ROOT
      const { list, index } =
        gap ??
        (inside
          ? { list: inside, index: Infinity }
          : { list: current!.list, index: current!.index + 1 })
      const item = newItem(type, designer)
      at<ConfigItem[]>(next, list).splice(index, 0, item)
      place(next, item)
    },
    move(address, { list, index }) {
      if (list.startsWith(`${address}.`)) return
      const [next, from] = take(address)
      const target = at<ConfigItem[]>(next, list)
      at<ConfigItem[]>(next, from.list).splice(from.index, 1)
      target.splice(list === from.list && index > from.index ? index - 1 : index, 0, from.item)
      place(next, from.item)
    },
    nudge(address, by) {
      const [next, from] = take(address)
      at<ConfigItem[]>(next, from.list).splice(from.index, 1)
      const gaps = gapsOf(next)
      const gap =
        gaps[gaps.findIndex(({ list, index }) => list === from.list && index === from.index) + by]
      if (!gap) return
      at<ConfigItem[]>(next, gap.list).splice(gap.index, 0, from.item)
      place(next, from.item)
    },
    remove(address) {
      const [next, { list, index, item, parent }] = take(address)
      const siblings = at<ConfigItem[]>(next, list)
      siblings.splice(index, 1)
      const neighbour = siblings[index] ?? siblings.at(-1) ?? parent
      commit(next, entriesOf(next).find((each) => each.item === neighbour)?.address ?? '')
      announcement.value = t('removed', { label: nameOf(item) })
    },
    load: (next) => commit(next, ''),
  }
  provide(designerKey, designer)
  return designer
}
