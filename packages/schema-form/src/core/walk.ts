// Which items stand where, for given values.
import type { StandardSchema, Values } from '@mortise/validator'
import { getPath, isPlain, isRecord, setPath } from '@mortise/validator/values'
import { copy, isEqual, isUnsafeName, kindOf } from './data'
import { blankOf, holdsValue, isVisible, keyOf, pathOf } from './items'
import { shapeOf } from './spec'
import type { ConfigBranch, ConfigItem, FormConfig } from './types'

type Path = readonly string[]

/** What the schema of `fromJsonSchema` can tell beyond its verdict. */
export interface Judge extends StandardSchema<Values> {
  fits(place: string, value: unknown): boolean
  /** The verdict, with the errors of the branches that the scene shows. */
  judge(
    values: unknown,
    chosen: Scene['chosen'],
  ): ReturnType<StandardSchema<Values>['~standard']['validate']>
}

export const asJudge = (schema: unknown): Judge | undefined =>
  (schema as Judge | undefined)?.fits && (schema as Judge)['~standard']
    ? (schema as Judge)
    : undefined

export interface Scene {
  config: FormConfig
  values: Values
  fits?: Judge['fits']
  /** The branch that a person chose, where there is a page. */
  chosen?(item: ConfigItem, path: Path): number | undefined
}

/** The branch that a value is of, or -1. */
export function guessBranch(
  { branches, discriminator }: ConfigItem,
  value: unknown,
  fits?: Judge['fits'],
): number {
  if (discriminator) {
    const given = getPath(value, [`${discriminator}`])
    const named = branches!.findIndex(({ constant }) => isEqual(constant, given))
    if (named >= 0 || given !== undefined || !isRecord(value) || !Object.keys(value).length)
      return named
  }
  if (value == null) return 0
  function likeness({ kind = 'object', schema, formItemList }: ConfigBranch): number {
    const known = formItemList.filter(
      (item) => item.key && getPath(value, keyOf(item)) !== undefined,
    )
    return (
      (schema && fits?.(schema, value) ? 1e6 : 0) +
      (kind === kindOf(value) ? 1e3 : 0) +
      known.length
    )
  }
  const scores = branches!.map(likeness)
  const best = Math.max(...scores)
  return discriminator && best < 1e6 ? -1 : scores.indexOf(best)
}

export const branchOf = (item: ConfigItem, path: Path, scene: Scene): ConfigBranch | undefined =>
  item.branches![
    scene.chosen?.(item, path) ?? guessBranch(item, getPath(scene.values, path), scene.fits)
  ]

export function isNameOf(
  { pattern = '', except = [], exceptPatterns = [] }: ConfigItem,
  name: string,
): boolean {
  const matches = (source: unknown): boolean => new RegExp(source as string, 'u').test(name)
  return (
    !isUnsafeName(name) &&
    matches(pattern) &&
    !(except as string[]).includes(name) &&
    !(exceptPatterns as string[]).some(matches)
  )
}

export const namesOf = (map: ConfigItem, value: unknown): string[] =>
  isRecord(value) ? Object.keys(value).filter((name) => isNameOf(map, name)) : []

const targets = /* @__PURE__ */ new WeakMap<ConfigItem, ConfigItem[]>()

/** What a ref draws, under the ref's own label. */
export function targetOf(ref: ConfigItem, { definitions }: FormConfig): ConfigItem[] {
  if (!targets.has(ref))
    targets.set(ref, [{ ...definitions![`${ref.to}`], key: '', label: ref.label, hint: ref.hint }])
  return targets.get(ref)!
}

function listsIn(item: ConfigItem, path: Path, scene: Scene): [readonly ConfigItem[], Path][] {
  const value = getPath(scene.values, path)
  const inRows = (names: string[]): [ConfigItem[], Path][] =>
    names.map((name) => [item.formItemList!, [...path, name]])
  switch (item.type) {
    case 'list':
    case 'table':
      return inRows(Array.isArray(value) ? Array.from(value.keys(), String) : [])
    case 'map':
      return inRows(namesOf(item, value))
    case 'choice':
      return [[branchOf(item, path, scene)?.formItemList ?? [], path]]
    case 'ref':
      return value == null ? [] : [[targetOf(item, scene.config), path]]
    case 'group':
      return [[item.formItemList!, path]]
    default: {
      const { columns, panes } = shapeOf(item.type)
      return ((columns && item.columns) || (panes && item.panes) || []).map((part) => [
        part.formItemList,
        path,
      ])
    }
  }
}

/** Calls `visit` for each item at its path, once for each row. It goes no deeper where that gives false. */
export function walk(
  scene: Scene,
  visit: (item: ConfigItem, path: string[]) => boolean | void,
  items: readonly ConfigItem[] = scene.config.formItemList,
  base: Path = [],
): void {
  for (const item of items) {
    const path = pathOf(item, base)
    if (visit(item, path) === false) continue
    for (const [inner, at] of listsIn(item, path, scene)) walk(scene, visit, inner, at)
  }
}

export const hasParent = (values: Values, path: Path): boolean =>
  isPlain(getPath(values, path.slice(0, -1)))

/** Whether a value can be put at a path without writing over something on the way to it. */
const isFree = (values: Values, path: Path): boolean =>
  path.every((_, at) => {
    const parent = getPath(values, path.slice(0, at))
    return parent == null || isPlain(parent)
  })

/**
 * Gives each missing value its item's `value`, or a blank. `null`, `0` and `''` are not missing.
 * A sparse form gets no blanks, and nothing for what is hidden or lies in a missing object.
 */
export function fillDefaults(scene: Scene, items?: readonly ConfigItem[], base?: Path): Values {
  const { values, config } = scene
  function fill(item: ConfigItem, path: string[]): boolean {
    if (config.sparse && !isVisible(item, values, path)) return false
    if (getPath(values, path) !== undefined) return true
    const fills = config.sparse
      ? shapeOf(item.type).key && item.value !== undefined && hasParent(values, path)
      : holdsValue(item) && isFree(values, path)
    if (fills) setPath(values, path, item.value === undefined ? blankOf(item) : copy(item.value))
    return true
  }
  walk(scene, fill, items, base)
  return values
}

/** A row cannot be missing, so in a sparse form too it starts as a blank. */
export function newRow({ formItemList: items }: ConfigItem, config: FormConfig): unknown {
  const [lone] = items!.length === 1 && items![0].key === '' ? items! : []
  const whole = lone?.type === 'ref' ? targetOf(lone, config)[0] : lone
  const { row } = fillDefaults({ config, values: { row: whole ? startOf(whole) : {} } }, items, [
    'row',
  ])
  return row
}

/** The value that an item starts with when a person adds it. */
export function startOf(item: ConfigItem): unknown {
  if (item.value != null) return copy(item.value)
  if (item.type !== 'choice') return item.type === 'json' ? {} : blankOf(item)
  const [{ kind = 'object' }] = item.branches!
  return { object: {}, array: [], string: '', boolean: false, number: null }[kind]
}
