import type { ConfigItem, FormConfig } from '@mortise/schema-form'
import { getPath, splitPath } from '@mortise/validator/values'

/** An item's place in the definition, such as `formItemList.2.columns.0.formItemList.1`. */
export type Address = string

/** A place between items: the address of a list, and an index in it. */
export interface Gap {
  list: Address
  index: number
}

export interface Entry extends Gap {
  item: ConfigItem
  address: Address
  parent?: ConfigItem
  /** The path of its value, with `*` for a row. */
  path: string
}

export const ROOT = 'formItemList'

const PARTS: Record<string, 'columns' | 'panes' | 'branches'> = {
  columns: 'columns',
  tabs: 'panes',
  steps: 'panes',
  choice: 'branches',
}

/** The key of an item's several lists. An app's own control may have the name of such a type, and has none. */
export function partsKeyOf(item: ConfigItem): (typeof PARTS)[string] | undefined {
  const key = Object.hasOwn(PARTS, item.type) ? PARTS[item.type] : undefined
  return key && Array.isArray(item[key]) ? key : undefined
}

export const hasRows = (item: ConfigItem): boolean =>
  ['list', 'table', 'map'].includes(item.type) && Array.isArray(item.formItemList)

export const holdsValue = (item: ConfigItem): boolean =>
  !['group', 'columns', 'divider', 'alert'].includes(item.type) && partsKeyOf(item) !== 'panes'

export const at = <T = ConfigItem>(config: FormConfig, address: Address): T =>
  getPath(config, splitPath(address)) as T

/** Shares all that lies off the way to the address with the definition that it is made from. */
export function replacedAt<T>(parent: T, address: Address | string[], value: unknown): T {
  const [key, ...rest] = Array.isArray(address) ? address : splitPath(address)
  if (key === undefined) return value as T
  const inner = replacedAt((parent as Record<string, unknown>)[key], rest, value)
  return (Array.isArray(parent) ? parent.with(+key, inner) : { ...parent, [key]: inner }) as T
}

/** The addresses of the lists of items inside an item. */
export function listsOf(item: ConfigItem, address: Address): Address[] {
  const key = partsKeyOf(item)
  if (key) return item[key]!.map((_, index) => `${address}.${key}.${index}.${ROOT}`)
  return item.type === 'group' || hasRows(item) ? [`${address}.${ROOT}`] : []
}

/** Every item, in the order of the page. */
export function entriesOf(
  config: FormConfig,
  list = ROOT,
  base = '',
  parent?: ConfigItem,
): Entry[] {
  return at<ConfigItem[]>(config, list).flatMap((item, index) => {
    const address = `${list}.${index}`
    const keyed = holdsValue(item) || item.type === 'group'
    const path = [base, keyed && item.key].filter(Boolean).join('.')
    const inside = listsOf(item, address).flatMap((each) =>
      entriesOf(config, each, hasRows(item) ? [path, '*'].filter(Boolean).join('.') : path, item),
    )
    return [{ item, address, list, index, parent, path }, ...inside]
  })
}

/** Every place where an item can go, in the order of the page. */
export function gapsOf(config: FormConfig, list = ROOT): Gap[] {
  const items = at<ConfigItem[]>(config, list)
  const before = items.flatMap((item, index) => [
    { list, index },
    ...listsOf(item, `${list}.${index}`).flatMap((each) => gapsOf(config, each)),
  ])
  return [...before, { list, index: items.length }]
}

/** Through JSON, so that a setting which was emptied to `undefined` is left out. */
export const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value))
