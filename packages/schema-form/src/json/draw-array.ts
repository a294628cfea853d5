import type { ConfigItem } from '../core/types'
import type { Node } from './graph'
import type { Merged } from './merged'
import { below, keywordsOf } from './parts'
import type { Drawing, Spot } from './spot'

function drawTuple(merged: Merged, spot: Spot, drawing: Drawing): Partial<ConfigItem> {
  const parts = merged.parts.filter(({ guard }) => guard === undefined)
  const rest = parts.find((part) => typeof keywordsOf(part).items === 'object')
  if (rest)
    drawing.graph.report(
      `${drawing.graph.placeOf(rest.node)}/items`,
      'what follows the fixed parts of a tuple is kept, but cannot be drawn',
    )
  const formItemList = merged.first<Node[]>('prefixItems')!.map((_, at) =>
    drawing.drawValue(
      parts.flatMap((part) => below(part, 'prefixItems', at)),
      {
        ...spot,
        key: `${at}`,
        label: `${spot.label ?? ''} ${at + 1}`.trim(),
        path: `${spot.path}.${at}`,
        required: at < (merged.bound('minItems') ?? 0),
        depth: spot.depth + 1,
      },
    ),
  )
  return { type: 'group', tuple: true, formItemList }
}

export function drawArray(merged: Merged, spot: Spot, drawing: Drawing): Partial<ConfigItem> {
  if (merged.first<Node[]>('prefixItems')?.length) return drawTuple(merged, spot, drawing)
  const rows = merged.parts.flatMap((part) => below(part, 'items'))
  if (!rows.some(({ node }) => typeof node === 'object')) return { type: 'json' }
  const row = drawing.drawValue(rows, {
    ...spot,
    key: '',
    path: `${spot.path}.*`,
    required: true,
    depth: spot.depth + 1,
  })
  const max = merged.bound('maxItems')
  if (row.type === 'json') return { type: 'json' }
  if (row.options && !row.nullable && merged.first('uniqueItems')) {
    return row.options.length > 6
      ? { type: 'select', multiple: true, options: row.options }
      : { type: 'checkbox', options: row.options, max }
  }
  const min = merged.bound('minItems')
  return {
    type: 'list',
    min: spot.required !== true || min! > max! ? undefined : min,
    max,
    formItemList: asRow(row),
  }
}

/** A row needs no heading of its own, and no group where its fields can stand for it. */
export function asRow(row: ConfigItem): ConfigItem[] {
  const isBare =
    row.type === 'group' &&
    !row.tuple &&
    !row.nullable &&
    !row.formItemList!.some(({ key }) => !key)
  if (isBare && !Object.keys(row.value ?? {}).length) return row.formItemList!
  return [
    {
      ...row,
      optional: undefined,
      label: row.type === 'group' || row.type === 'ref' ? undefined : row.label,
    },
  ]
}
