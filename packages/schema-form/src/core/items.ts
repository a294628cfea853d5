import { splitPath } from '@mortise/validator/values'
import { holds } from './conditions'
import { copy } from './data'
import { isAppType, LATER_ITEMS, shapeOf } from './spec'
import type { ConfigItem, FormConfig } from './types'

export const holdsValue = ({ type }: ConfigItem): boolean => !!shapeOf(type).rules

export const isControl = ({ type }: ConfigItem): boolean => !!shapeOf(type).props

export const hasRows = ({ type }: ConfigItem): boolean => ['list', 'table', 'map'].includes(type)

export const holdsTree = ({ type }: ConfigItem): boolean => !!shapeOf(type).areaShortcut

/** `true` stands for the list named `area`. */
export const listNameOf = (item: ConfigItem): string | undefined =>
  holdsTree(item) && item.areaShortcut
    ? `${item.areaShortcut === true ? 'area' : item.areaShortcut}`
    : undefined

export const hasOptions = (item: ConfigItem): boolean =>
  !!shapeOf(item.type).options && !!(item.options || item.optionsUrl || listNameOf(item))

export const isToggle = (item: ConfigItem): boolean =>
  item.type === 'switch' || (item.type === 'checkbox' && !hasOptions(item))

export const holdsList = (item: ConfigItem): boolean =>
  ['list', 'table', 'upload'].includes(item.type) ||
  (!!shapeOf(item.type).multiple && !!item.multiple) ||
  (item.type === 'checkbox' && hasOptions(item))

export const holdsText = ({ type }: ConfigItem): boolean =>
  ['input', 'date', 'time', 'autocomplete', 'input-otp'].includes(type)

/** A count under one of the names that other form builders use. */
export const countIn = (value: unknown): number | undefined =>
  /^\d{1,9}$/.test(`${value}`) ? Number(value) : undefined

export const keyOf = ({ key, literalKey }: ConfigItem): string[] =>
  literalKey && key ? [key] : splitPath(key)

export const pathOf = (item: ConfigItem, base: readonly string[]): string[] =>
  shapeOf(item.type).key ? [...base, ...keyOf(item)] : [...base]

export const isVisible = (item: ConfigItem, values: unknown, path: readonly string[]): boolean =>
  holds(item.visible ?? true, values, path)

export const isDisabled = (item: ConfigItem, values: unknown, path: readonly string[]): boolean =>
  holds({ any: [item.disable ?? false, item.disabled ?? false] }, values, path)

export function blankOf(item: ConfigItem): unknown {
  if (holdsList(item) || (item.type === 'group' && item.tuple)) return []
  if (item.type === 'map' || item.type === 'group') return {}
  return isToggle(item) ? false : holdsText(item) ? '' : null
}

/** The props that a control declares. Any other would fall through to an element. */
export function declaredProps(control: object): string[] {
  const { props = [] } = control as { props?: string[] | object }
  return Array.isArray(props) ? props : Object.keys(props)
}

/** Put before the type of an app's control that has the name of a built-in one. */
const APP = 'app:'

export const asWritten = (item: ConfigItem): ConfigItem =>
  item.type.startsWith(APP) && Object.hasOwn(LATER_ITEMS, item.type.slice(APP.length))
    ? { ...item, type: item.type.slice(APP.length) }
    : item

/** A copy of a sound definition to draw from, in which no type can mean two things. */
export function toDrawn(config: FormConfig, controls: object | undefined): FormConfig {
  const drawn = copy(config)
  function mark(item: ConfigItem): void {
    if (Object.hasOwn(LATER_ITEMS, item.type) && isAppType(item.type, controls))
      item.type = APP + item.type
    const shape = shapeOf(item.type)
    const parts = [
      shape.formItemList && item,
      shape.columns && item.columns,
      shape.panes && item.panes,
      shape.branches && item.branches,
    ]
    for (const part of parts.flat()) if (part) part.formItemList!.forEach(mark)
  }
  ;[...drawn.formItemList, ...Object.values((drawn.sparse && drawn.definitions) || {})].forEach(
    mark,
  )
  return drawn
}
