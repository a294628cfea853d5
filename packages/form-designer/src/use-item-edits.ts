// Changes to the selected item, or to the form's own settings.
import type { ConfigItem, FormConfig, Json } from '@mortise/schema-form'
import { computed, type ComputedRef } from 'vue'
import { freeKey, keyFor } from './keys'
import {
  changeOptionValue,
  isWithin,
  pathsNamedBy,
  renamePath,
  withValueChanged,
} from './references'
import { optionsOf } from './settings'
import { at, copy, entriesOf, replacedAt, type Entry } from './tree'
import type { Document } from './use-document'

export interface ItemEdits {
  /** Changes a copy of the selected item, or of the form. Edits in a row with one `topic` are one step. */
  edit(change: (target: ConfigItem) => void, topic?: string): void
  rename(key: string): void
  relabel(label: string | undefined): void
  setOptionValue(index: number, value: Json): void
}

export function useItemEdits(
  { config, selected, history, commit }: Document,
  entries: ComputedRef<Entry[]>,
): ItemEdits {
  const others = computed(() => {
    const all = entries.value.filter(({ address }) => address !== selected.value)
    const { path = '', item } =
      entries.value.find(({ address }) => address === selected.value) ?? {}
    return {
      base: path.slice(0, path.length - (item?.key?.length ?? 0)),
      paths: new Set(all.filter(({ item }) => item.key).map(({ path }) => path)),
      named: [...new Set(entries.value.flatMap(({ item }) => pathsNamedBy(item)))],
    }
  })
  const target = (): ConfigItem => at(config.value, selected.value)
  const pathFor = (key: string | undefined): string => others.value.base + (key ?? '')
  const isNamed = (path: string): boolean => others.value.named.some((each) => isWithin(each, path))

  /** With the items that it holds left as they are. */
  function changed(change: (target: ConfigItem) => void): ConfigItem | undefined {
    const { formItemList } = target()
    const outer = (item: ConfigItem): ConfigItem =>
      copy({ ...item, formItemList: formItemList && [] })
    const next = outer(target())
    change(next)
    if (JSON.stringify(next) === JSON.stringify(outer(target()))) return undefined
    return Object.assign(outer(next), formItemList && { formItemList })
  }

  function put(
    item: ConfigItem,
    topic?: string,
    following = history.present.value.following,
  ): void {
    const typed =
      topic && selected.value ? { ...item, formItemList: item.formItemList && [] } : undefined
    commit({ config: replacedAt(config.value, selected.value, item), following }, topic, typed)
  }

  /** For a change that other items must follow. */
  function putWithOthers(
    item: ConfigItem,
    follow: (items: ConfigItem[]) => void,
    topic?: string,
    following = history.present.value.following,
  ): void {
    const next: FormConfig = copy(replacedAt(config.value, selected.value, item))
    follow(entriesOf(next).map((each) => each.item))
    commit({ config: next, following }, topic)
  }

  function setKey(item: ConfigItem, isFollowing: boolean, topic?: string): void {
    const [from, to] = [pathFor(target().key), pathFor(item.key)]
    const following = history.present.value.following
      .filter((path) => isFollowing || path !== from)
      .map((path) => (isWithin(path, from) ? to + path.slice(from.length) : path))
    // Where two items share a path, there is no telling which one a reference means.
    const isClear =
      target().key && item.key && ![from, to].some((path) => others.value.paths.has(path))
    if (isClear && (isNamed(from) || item.formItemList))
      putWithOthers(item, (items) => renamePath(items, from, to), topic, following)
    else put(item, topic, following)
  }

  function edit(change: (target: ConfigItem) => void, topic?: string): void {
    const item = changed(change)
    if (item) put(item, topic)
  }

  let stranded: { topic: string; value: Json } | undefined

  return {
    edit,
    rename(key) {
      const item = changed((own) => (own.key = key || (own.type === 'group' ? undefined : '')))
      if (item) setKey(item, false)
    },
    relabel(label) {
      const wanted = keyFor(label ?? '')
      if (!wanted || !history.present.value.following.includes(pathFor(target().key)))
        return edit((own) => (own.label = label), 'label')
      const key = freeKey(wanted, (each) => others.value.paths.has(pathFor(each)))
      const item = changed((own) => Object.assign(own, { label, key }))
      if (item) setKey(item, true, 'label')
    },
    setOptionValue(index, to) {
      const options = optionsOf(target())
      const [topic, path] = [`option ${index} value`, pathFor(target().key)]
      const isApart = (value: Json): boolean =>
        value !== null &&
        value !== '' &&
        options.every((each, at) => at === index || each.value !== value)
      const from =
        stranded?.topic === selected.value + topic && !isApart(options[index].value)
          ? stranded.value
          : options[index].value
      // On its way to a new value it may be blank, or equal another. What names it waits meanwhile.
      const isOwn = isApart(from) && isApart(to)
      stranded = { topic: selected.value + topic, value: from }
      const item = changed((own) => {
        own.options![index] = { ...options[index], value: to }
        if (isOwn) own.value = withValueChanged(own.value, from, to)
      })
      if (item && isOwn && isNamed(path))
        putWithOthers(item, (items) => changeOptionValue(items, path, from, to), topic)
      else if (item) put(item, topic)
    },
  }
}
