// Changes to which items there are, and where.
import type { ConfigItem, FormConfig } from '@mortise/schema-form'
import { freeKey } from './keys'
import { renamePath } from './references'
import {
  at,
  copy,
  entriesOf,
  gapsOf,
  listsOf,
  ROOT,
  type Address,
  type Entry,
  type Gap,
} from './tree'
import type { Document } from './use-document'

export interface Arranging {
  /** With no gap: into the selected container, or after the selected item, or at the end. */
  insert(item: ConfigItem, options?: { gap?: Gap; isNew?: boolean }): void
  duplicate(address: Address): void
  move(address: Address, gap: Gap): void
  /** Moves an item to the gap before or after, into and out of containers. */
  nudge(address: Address, by: -1 | 1): void
  remove(address: Address): void
}

/** A copy gets keys that are free, and what its items say of each other follows. */
function freeKeys(config: FormConfig, item: ConfigItem): void {
  const find = (wanted: ConfigItem): Entry =>
    entriesOf(config).find((each) => each.item === wanted)!
  const { address } = find(item)
  const isInside = (entry: Entry): boolean => `${entry.address}.`.startsWith(`${address}.`)
  const own = entriesOf(config)
    .filter(isInside)
    .map((each) => each.item)
  const taken = new Set(
    entriesOf(config)
      .filter((each) => !isInside(each) && each.item.key)
      .map(({ path }) => path),
  )
  for (const each of own.filter(({ key }) => key)) {
    const { path } = find(each)
    const base = path.slice(0, -each.key!.length)
    each.key = freeKey(each.key!, (key) => taken.has(base + key))
    renamePath(own, path, base + each.key)
    taken.add(base + each.key)
  }
}

export function useArranging(
  { config, selected, history, commit }: Document,
  announce: (what: 'placed' | 'removed', entry: Entry) => void,
): Arranging {
  function place(next: FormConfig, item: ConfigItem, { isNew = false, from = '' } = {}): void {
    if (JSON.stringify(next) === JSON.stringify(config.value)) return
    const entry = entriesOf(next).find((each) => each.item === item)!
    const { following } = history.present.value
    const follows = item.key && (isNew || following.includes(from))
    commit({
      config: next,
      selected: entry.address,
      following: [...following.filter((path) => path !== from), ...(follows ? [entry.path] : [])],
    })
    announce('placed', entry)
  }

  /** A copy of the definition, and one item in that copy. */
  function take(address: Address): [FormConfig, Entry] {
    const next = copy(config.value)
    return [next, entriesOf(next).find((each) => each.address === address)!]
  }

  function insert(given: ConfigItem, { gap, isNew }: { gap?: Gap; isNew?: boolean } = {}): void {
    const [next, current] = take(selected.value)
    const inside = current ? listsOf(current.item, current.address)[0] : ROOT
    const { list, index } =
      gap ??
      (inside
        ? { list: inside, index: Infinity }
        : { list: current.list, index: current.index + 1 })
    const item = copy(given)
    at<ConfigItem[]>(next, list).splice(index, 0, item)
    freeKeys(next, item)
    place(next, item, { isNew })
  }

  return {
    insert,
    duplicate(address) {
      const [, { item, list, index }] = take(address)
      insert(item, { gap: { list, index: index + 1 }, isNew: true })
    },
    move(address, { list, index }) {
      if (list.startsWith(`${address}.`)) return
      const [next, from] = take(address)
      const target = at<ConfigItem[]>(next, list)
      at<ConfigItem[]>(next, from.list).splice(from.index, 1)
      target.splice(list === from.list && index > from.index ? index - 1 : index, 0, from.item)
      place(next, from.item, { from: from.path })
    },
    nudge(address, by) {
      const [next, from] = take(address)
      at<ConfigItem[]>(next, from.list).splice(from.index, 1)
      const gaps = gapsOf(next)
      const gap =
        gaps[gaps.findIndex(({ list, index }) => list === from.list && index === from.index) + by]
      if (!gap) return
      at<ConfigItem[]>(next, gap.list).splice(gap.index, 0, from.item)
      place(next, from.item, { from: from.path })
    },
    remove(address) {
      const [next, entry] = take(address)
      const siblings = at<ConfigItem[]>(next, entry.list)
      siblings.splice(entry.index, 1)
      const neighbour = siblings[entry.index] ?? siblings.at(-1) ?? entry.parent
      commit({
        config: next,
        selected: entriesOf(next).find((each) => each.item === neighbour)?.address ?? '',
        following: history.present.value.following.filter((path) => path !== entry.path),
      })
      announce('removed', entry)
    },
  }
}
