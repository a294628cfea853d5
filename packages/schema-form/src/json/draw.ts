import type { Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { LIMITS } from '../core/spec'
import type { Condition, ConfigItem, Json } from '../core/types'
import { keywordsOf, Merged } from './merged'
import { below, flatten, type Source } from './parts'
import type { Reader } from './reader'
import { allOf, anyOf } from './to-condition'

const FORMATS: Record<string, Partial<ConfigItem>> = {
  email: { props: { inputmode: 'email' } },
  uri: { props: { inputmode: 'url' } },
  password: { subtype: 'password' },
  textarea: { subtype: 'textarea' },
  date: { type: 'date' },
  'date-time': { type: 'date', subtype: 'date-time' },
  time: { type: 'time', subtype: 'offset' },
}

/** `postalCode` and `postal_code` give "Postal code". */
function toLabel(key: string): string {
  const words = key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

export interface Drawing extends Reader {
  /** The items whose value may be `null`, and those that are always required. */
  nullable: WeakSet<ConfigItem>
  kept: WeakSet<ConfigItem>
}

interface Spot {
  key: string
  /** From the top, with `*` for a row. */
  path: string
  required: Condition
  depth: number
}

/** The items of an object's properties. `exists` holds while the object counts as present. */
export function drawProperties(
  parts: Source[],
  path: string,
  exists: Condition,
  depth: number,
  drawing: Drawing,
): ConfigItem[] {
  const byKey = new Map<string, Source[]>()
  for (const part of parts) {
    const { properties, patternProperties, additionalProperties } = keywordsOf(part)
    if (patternProperties)
      drawing.report(
        `${part.at}/patternProperties`,
        'properties with no fixed name cannot be drawn',
      )
    if (isRecord(additionalProperties))
      drawing.report(
        `${part.at}/additionalProperties`,
        'properties with no fixed name cannot be drawn',
      )
    for (const key of Object.keys(isRecord(properties) ? properties : {})) {
      byKey.set(key, [...(byKey.get(key) ?? []), below(part, 'properties', key)])
    }
  }
  const requiredBy = (part: Source): string[] =>
    [keywordsOf(part).required].flat().filter((key) => typeof key === 'string')
  for (const part of parts) {
    const undeclared = requiredBy(part).find((key) => !byKey.has(key))
    if (undeclared)
      drawing.report(
        `${part.at}/required`,
        `"${undeclared}" is required, and has no schema to draw`,
      )
  }

  return [...byKey].flatMap(([key, sources]) => {
    if (!/^[^.[\]*{}]+$/.test(key) || /^(\d+|__proto__|constructor|prototype)$/.test(key)) {
      drawing.report(sources[0].at, 'this name cannot be a key of a form')
      return []
    }
    const guardsOf = (list: Source[]): Condition =>
      anyOf(list.filter(({ unsure }) => !unsure).map(({ guard }) => guard ?? true))
    const asked = guardsOf(parts.filter((part) => requiredBy(part).includes(key)))
    const spot = {
      key,
      path: path ? `${path}.${key}` : key,
      required: asked && allOf([exists, asked]),
      depth,
    }
    const forbidden = guardsOf(sources.filter(({ schema }) => schema === false))
    if (forbidden === true) return []
    const allowed = sources.filter(({ schema }) => schema !== false)

    // A property that only branches declare is drawn once for each of them.
    const guards = allowed.some(({ guard }) => guard === undefined)
      ? [undefined]
      : new Set(allowed.map(({ guard }) => guard))
    return [...guards].flatMap((guard) => {
      const own =
        guard === undefined
          ? allowed
          : allowed
              .filter((each) => each.guard === guard)
              .map((each) => ({ ...each, guard: undefined }))
      const item = drawValue(own, spot, drawing)
      const visible = allOf([guard ?? true, forbidden ? { not: forbidden } : true])
      if (item && (guard !== undefined || forbidden)) item.visible = visible
      if (item && asked === true) drawing.kept.add(item)
      return item ?? []
    })
  })
}

function drawArray(merged: Merged, spot: Spot, drawing: Drawing): Partial<ConfigItem> | string {
  if (merged.first('prefixItems') || Array.isArray(merged.first('items')))
    return 'a tuple cannot be drawn'
  const rows = merged.parts
    .map((part) => below(part, 'items'))
    .filter(({ schema }) => schema !== undefined)
  if (!rows.length) return 'an array with no "items" cannot be drawn'
  const row = drawValue(
    rows,
    { key: '', path: `${spot.path}.*`, required: true, depth: spot.depth + 1 },
    drawing,
  )
  if (!row) return 'its items cannot be drawn'
  const max = merged.bound('maxItems')
  if (row.options && merged.first('uniqueItems')) {
    return row.options.length > 6
      ? { type: 'select', multiple: true, options: row.options }
      : { type: 'checkbox', options: row.options, max }
  }
  if (row.type !== 'group') row.label ||= merged.first('title') ?? toLabel(spot.key)
  return { type: 'list', max, formItemList: row.type === 'group' ? row.formItemList : [row] }
}

function drawControl(merged: Merged, spot: Spot, drawing: Drawing): Partial<ConfigItem> | string {
  const { options, types } = merged
  if (options)
    return {
      type: 'select',
      options,
      props: {
        clearable: spot.required !== true || merged.nullable,
        filterable: options.length > 10,
      },
    }
  const numeric = types.length > 0 && types.every((type) => type === 'number' || type === 'integer')
  if (numeric) {
    const step = merged.first<number>('multipleOf')
    return {
      type: 'number',
      min: merged.bound('minimum'),
      max: merged.bound('maximum'),
      step,
      rules: types.includes('number') ? undefined : ['integer'],
    }
  }
  if (types.length !== 1)
    return types.length
      ? 'a value of several types cannot be drawn'
      : 'a value with no type cannot be drawn'
  if (types[0] === 'boolean') return { type: 'checkbox' }
  if (types[0] === 'string') {
    const [min, max, format = ''] = [
      merged.bound('minLength'),
      merged.bound('maxLength'),
      merged.first('format'),
    ]
    const look = Object.hasOwn(FORMATS, format)
      ? FORMATS[format]
      : max! > 200
        ? FORMATS.textarea
        : {}
    return {
      type: 'input',
      ...look,
      rules: (min ?? max) === undefined ? undefined : [{ min, max }],
    }
  }
  if (spot.depth >= LIMITS.nesting) return `it nests deeper than ${LIMITS.nesting} levels`
  if (types[0] === 'array') return drawArray(merged, spot, drawing)
  if (types[0] !== 'object') return `the type ${JSON.stringify(types[0])} is unknown`
  const exists = anyOf(
    [merged.nullable ? false : spot.required, { field: spot.path, op: 'filled' as const }].filter(
      Boolean,
    ),
  )
  const formItemList = drawProperties(merged.parts, spot.path, exists, spot.depth + 1, drawing)
  return formItemList.length
    ? { type: 'group', formItemList }
    : 'an object with no properties to draw cannot be drawn'
}

function drawValue(sources: Source[], spot: Spot, drawing: Drawing): ConfigItem | undefined {
  const merged = new Merged(sources.flatMap((source) => flatten(source, spot.path, drawing)))
  const control = drawControl(merged, spot, drawing)
  if (typeof control === 'string') return void drawing.report(sources[0].at, control)

  const item = {
    key: spot.key,
    label: merged.first('title') ?? toLabel(spot.key),
    hint: merged.first('description'),
    ...control,
  } as ConfigItem
  const value =
    merged.all<Json>('default')[0] ??
    (item.type === 'select' && spot.required === true ? merged.first<Json>('const') : undefined)
  if (item.type === 'group') inheritDefaults(item, value)
  else {
    item.value = value
    item.readonly = item.type === 'list' ? undefined : merged.first<boolean>('readOnly')
    // `false`, `[]` and an allowed `null` are present, so they satisfy JSON Schema's "required".
    const alwaysPresent =
      merged.nullable || item.type === 'checkbox' || item.type === 'list' || item.multiple
    if (spot.required && !alwaysPresent) item.required = spot.required
  }
  if (merged.nullable) drawing.nullable.add(item)
  return item
}

/** A group holds no value itself, so an object's default goes to its fields. */
function inheritDefaults(group: ConfigItem, value: unknown): void {
  for (const child of isRecord(value) ? group.formItemList! : []) {
    const own = (value as Values)[child.key!] as Json | undefined
    if (child.type === 'group') inheritDefaults(child, own)
    else if (own !== undefined) child.value = own
  }
}
