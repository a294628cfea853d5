import type { Condition, ConfigItem, FormConfig } from '@mortise/schema-form'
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
export const CONDITIONS = ['visible', 'required', 'disable', 'disabled'] as const

export const holdsValue = ({ type }: ConfigItem): boolean =>
  !['group', 'columns', 'divider', 'alert'].includes(type)

export const at = <T = ConfigItem>(config: FormConfig, address: Address): T =>
  getPath(config, splitPath(address)) as T

/** The addresses of the lists of items inside an item. */
export function listsOf({ type, columns }: ConfigItem, address: Address): Address[] {
  if (type === 'columns') return columns!.map((_, index) => `${address}.columns.${index}.${ROOT}`)
  return type === 'group' || type === 'list' ? [`${address}.${ROOT}`] : []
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
      entriesOf(config, each, item.type === 'list' ? `${path}.*` : path, item),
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

/** Points the conditions, rules and addresses that name a path to its new name. */
export function renamePath(config: FormConfig, from: string, to: string): void {
  const rename = (path: string): string =>
    path === from || path.startsWith(`${from}.`) ? to + path.slice(from.length) : path
  const inUrl = (url: string): string =>
    url.replace(/\{([^{}]+)\}/g, (_, path: string) => `{${rename(path)}}`)
  function inCondition(condition: Condition | undefined): void {
    if (typeof condition !== 'object') return
    if ('field' in condition) condition.field = rename(condition.field)
    else if ('not' in condition) inCondition(condition.not)
    else ('all' in condition ? condition.all : condition.any).forEach(inCondition)
  }
  for (const { item } of entriesOf(config)) {
    for (const key of CONDITIONS) inCondition(item[key])
    if (typeof item.optionsUrl === 'string') item.optionsUrl = inUrl(item.optionsUrl)
    for (const rule of holdsValue(item) ? (item.rules ?? []) : []) {
      if (typeof rule === 'string') continue
      inCondition(rule.when)
      if (rule.remote) rule.remote = inUrl(rule.remote)
      if (typeof rule.params?.field === 'string') rule.params.field = rename(rule.params.field)
    }
  }
}
