// What a schema cannot say: the order of the fields, their controls, and the layout.
import { quote, refuse } from '../core/error'
import { hasRows } from '../core/items'
import { shapeOf } from '../core/spec'
import type { ConfigItem } from '../core/types'

/** Any key of an item, such as `type`, `label` or `placeholder`, and for an object these. */
export interface FieldLook extends Partial<ConfigItem> {
  /** Keys. `*` stands for all the others, which otherwise come last. */
  order?: string[]
  /** Sets of keys that stand side by side. */
  rows?: string[][]
  /** Keys, by the label of their tab or step. The others come first. */
  tabs?: Record<string, string[]>
  steps?: Record<string, string[]>
}

function layOut(
  given: ConfigItem[],
  { order = [], rows = [], tabs, steps }: FieldLook,
  place: string,
): ConfigItem[] {
  const named = [...order, ...rows.flat(), ...Object.values({ ...tabs, ...steps }).flat()]
  const unknown = named.find((key) => key !== '*' && !given.some((item) => item.key === key))
  if (unknown !== undefined) refuse(`ui[${quote(place)}]`, `there is no property ${quote(unknown)}`)
  const rankOf = ({ key }: ConfigItem): number =>
    [order.indexOf(key!), order.indexOf('*'), order.length].find((at) => at >= 0)!
  const sorted = [...given].sort((a, b) => rankOf(a) - rankOf(b))
  const pick = (items: ConfigItem[], keys: string[]): ConfigItem[] =>
    keys.flatMap((key) => items.filter((item) => item.key === key))

  const inRows = (items: ConfigItem[]): ConfigItem[] =>
    items.flatMap((item) => {
      const row = pick(items, rows.find((keys) => keys.includes(item.key!)) ?? [])
      if (!row.length) return [item]
      return row[0] === item
        ? [{ type: 'columns', columns: row.map((each) => ({ formItemList: [each] })) }]
        : []
    })

  const panes = Object.entries(tabs ?? steps ?? {})
  const loose = inRows(sorted.filter(({ key }) => !panes.some(([, keys]) => keys.includes(key!))))
  if (!panes.length) return loose
  return [
    ...loose,
    {
      type: tabs ? 'tabs' : 'steps',
      panes: panes.map(([label, keys]) => ({ label, formItemList: inRows(pick(sorted, keys)) })),
    },
  ]
}

/** `looks` are by the dotted path of a property, with no row numbers. `''` is the form itself. */
export function arrange(items: ConfigItem[], looks: Record<string, FieldLook>): ConfigItem[] {
  const unused = new Set(Object.keys(looks))
  const lookAt = (path: string): FieldLook => (
    unused.delete(path),
    Object.hasOwn(looks, path) ? looks[path] : {}
  )

  function restyle(given: ConfigItem, base: string): ConfigItem {
    const path = [base, given.key].filter(Boolean).join('.')
    const { order, rows, tabs, steps, ...own } = given.key ? lookAt(path) : ({} as FieldLook)
    const isOther = own.type && own.type !== given.type
    const item = {
      ...given,
      ...own,
      props: isOther || !given.props ? own.props : { ...given.props, ...own.props },
    } as ConfigItem
    const inside = (list: ConfigItem[]): ConfigItem[] => list.map((each) => restyle(each, path))
    if (isOther && !shapeOf(item.type).formItemList) delete item.formItemList
    if (item.formItemList) {
      const list = inside(item.formItemList)
      const isLone = hasRows(item) && list[0]?.key === ''
      item.formItemList = isLone ? list : layOut(list, { order, rows, tabs, steps }, path)
    }
    item.branches &&= item.branches.map((branch) => ({
      ...branch,
      formItemList: inside(branch.formItemList),
    }))
    return item
  }

  const arranged = layOut(
    items.map((item) => restyle(item, '')),
    lookAt(''),
    '',
  )
  for (const path of unused) refuse(`ui[${quote(path)}]`, 'no property is drawn at this path')
  return arranged
}
