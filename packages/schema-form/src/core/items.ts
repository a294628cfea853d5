import type { Values } from '@mortise/validator'
import { getPath, isRecord, setPath, splitPath } from '@mortise/validator/values'
import { holds } from './conditions'
import { copy } from './data'
import { shapeOf } from './spec'
import type { ConfigItem } from './types'

export const holdsValue = ({ type }: ConfigItem): boolean => !!shapeOf(type).value

export const hasOptions = (item: ConfigItem): boolean =>
  !!shapeOf(item.type).options && !!(item.options || item.optionsUrl)

export const isToggle = (item: ConfigItem): boolean =>
  item.type === 'switch' || (item.type === 'checkbox' && !hasOptions(item))

export const holdsList = (item: ConfigItem): boolean =>
  item.type === 'list' ||
  (item.type === 'select' && !!item.multiple) ||
  (item.type === 'checkbox' && hasOptions(item))

export const holdsText = ({ type }: ConfigItem): boolean => ['input', 'date', 'time'].includes(type)

export const pathOf = (item: ConfigItem, base: readonly string[]): string[] =>
  shapeOf(item.type).key ? [...base, ...splitPath(item.key)] : [...base]

/** The items directly inside a group, a list's row or a set of columns. */
export function childrenOf(item: ConfigItem): ConfigItem[] {
  if (item.type === 'columns') return item.columns!.flatMap((column) => column.formItemList)
  return shapeOf(item.type).formItemList ? item.formItemList! : []
}

export const isVisible = (item: ConfigItem, values: unknown, path: readonly string[]): boolean =>
  holds(item.visible ?? true, values, path)

export const isDisabled = (item: ConfigItem, values: unknown, path: readonly string[]): boolean =>
  holds({ any: [item.disable ?? false, item.disabled ?? false] }, values, path)

export const blankOf = (item: ConfigItem): unknown =>
  holdsList(item) ? [] : isToggle(item) ? false : holdsText(item) ? '' : null

/** Calls `visit` for each item at its path, once for each row. It goes no deeper where that gives false. */
export function walk(
  items: readonly ConfigItem[],
  values: Values,
  visit: (item: ConfigItem, path: string[]) => boolean | void,
  base: readonly string[] = [],
): void {
  for (const item of items) {
    const path = pathOf(item, base)
    if (visit(item, path) === false) continue
    const rows = getPath(values, path)
    const bases =
      item.type !== 'list'
        ? [path]
        : Array.isArray(rows)
          ? Array.from(rows.keys(), (at) => [...path, `${at}`])
          : []
    for (const each of bases) walk(childrenOf(item), values, visit, each)
  }
}

/** Whether a value can be put at a path without writing over something on the way to it. */
const isFree = (values: Values, path: readonly string[]): boolean =>
  path.every((_, at) => {
    const parent = getPath(values, path.slice(0, at))
    return parent == null || isRecord(parent) || Array.isArray(parent)
  }) && getPath(values, path) === undefined

/** Gives each missing value its item's `value`, or a blank. `null`, `0` and `''` are not missing. */
export function fillDefaults(items: readonly ConfigItem[], values: Values): Values {
  walk(items, values, (item, path) => {
    if (holdsValue(item) && isFree(values, path))
      setPath(values, path, item.value === undefined ? blankOf(item) : copy(item.value))
  })
  return values
}

export function newRow(list: ConfigItem): unknown {
  const { rows } = fillDefaults([{ ...list, key: 'rows' }], { rows: [undefined] })
  return (rows as unknown[])[0] ?? (list.formItemList![0]?.key === '' ? null : {})
}

/** The props that a control declares. Any other would fall through to an element. */
export function declaredProps(control: object): string[] {
  const { props = [] } = control as { props?: string[] | object }
  return Array.isArray(props) ? props : Object.keys(props)
}
