import { isRecord } from '@mortise/validator/values'
import { isEqual, isUnsafeName } from '../core/data'
import type { Condition, ConfigItem } from '../core/types'
import { asRow } from './draw-array'
import { below, keywordsOf, type Source } from './parts'
import { seenFrom, toLabel, type Drawing, type Spot } from './spot'
import { allOf, anyOf, childOf } from './to-condition'

const guardsOf = (sources: Source[]): Condition =>
  anyOf(sources.filter(({ unsure }) => !unsure).map(({ guard }) => guard ?? true))

const requiredBy = (part: Source): string[] => (keywordsOf(part).required ?? []) as string[]

/** The schemas of each property, in the order in which they are declared. */
export function propertiesOf(parts: Source[]): Map<string, Source[]> {
  const byKey = new Map<string, Source[]>()
  for (const part of parts) {
    for (const key of Object.keys(keywordsOf(part).properties ?? {}))
      byKey.set(key, [...(byKey.get(key) ?? []), ...below(part, 'properties', key)])
  }
  return byKey
}

function drawProperty(
  key: string,
  sources: Source[],
  parts: Source[],
  above: Spot,
  drawing: Drawing,
): ConfigItem[] {
  const forbidden = guardsOf(sources.filter(({ node }) => node === false))
  if (forbidden === true) return []
  if (!key || isUnsafeName(key)) {
    drawing.graph.report(
      drawing.graph.placeOf(sources[0].node),
      'this name cannot be a key of a form, so its value is only kept',
    )
    return []
  }
  const allowed = sources.filter(({ node }) => node !== false)
  const asked = guardsOf(parts.filter((part) => requiredBy(part).includes(key)))
  const plain = childOf(above.path, key)
  const path = plain ?? [above.path, '?'].filter(Boolean).join('.')

  // A property that only branches declare is drawn once for each of them.
  const isAlways = allowed.some(({ guard, unsure }) => guard === undefined || unsure)
  const guards = isAlways ? [undefined] : new Set(allowed.map(({ guard }) => guard))
  return [...guards].map((guard) => {
    const own = allowed.filter((each) => isAlways || each.guard === guard)
    const hasBase = own.some((each) => each.guard === undefined)
    const item = drawing.drawValue(
      hasBase
        ? own
        : isAlways
          ? [
              own.length > 1
                ? { node: { anyOf: own.map(({ node }) => node) } }
                : { node: own[0].node },
            ]
          : own.map((each) => ({ ...each, guard: undefined })),
      {
        ...above,
        key,
        label: toLabel(key),
        path,
        required: isEqual(asked, guard) || seenFrom(asked, path),
      },
    )
    const visible = allOf([guard ?? true, forbidden ? { not: forbidden } : true])
    return {
      ...item,
      literalKey: !plain || undefined,
      visible: guard !== undefined || forbidden ? seenFrom(visible, path) : undefined,
    }
  })
}

/** Rows of a name and a value, for the properties that have no fixed name. */
function drawMaps(parts: Source[], known: string[], spot: Spot, drawing: Drawing): ConfigItem[] {
  const sure = parts.filter(({ guard }) => guard === undefined)
  const patterns = [
    ...new Set(sure.flatMap((part) => Object.keys(keywordsOf(part).patternProperties ?? {}))),
  ]
  const kinds = [
    ...patterns.map((pattern) => sure.flatMap((part) => below(part, 'patternProperties', pattern))),
    sure.flatMap((part) => [
      ...below(part, 'additionalProperties'),
      ...below(part, 'unevaluatedProperties'),
    ]),
  ]
  return kinds.flatMap((sources, at) => {
    const hasShape = sources.some(({ node }) => isRecord(node) && Object.keys(node).length)
    if (!hasShape || sources.some(({ node }) => node === false)) return []
    const path = [spot.path, '*'].filter(Boolean).join('.')
    const row = drawing.drawValue(sources, {
      ...spot,
      key: '',
      path,
      required: true,
      depth: spot.depth + 1,
    })
    drawing.count()
    return {
      type: 'map',
      key: '',
      pattern: patterns[at],
      except: known.length ? known : undefined,
      exceptPatterns: at ? patterns.slice(0, at) : undefined,
      readonly: spot.readonly,
      formItemList: asRow(row),
    }
  })
}

/** The items of an object. Those of `skipped` are drawn elsewhere. */
export function drawProperties(
  parts: Source[],
  spot: Spot,
  drawing: Drawing,
  skipped: string[] = [],
): ConfigItem[] {
  const byKey = propertiesOf(parts)
  const maps = drawMaps(parts, [...byKey.keys(), ...skipped], spot, drawing)
  const isClosed = parts.some((part) => keywordsOf(part).additionalProperties === false)
  // A name that is required, and has no schema, still needs a place to be entered.
  for (const key of maps.length || isClosed ? [] : parts.flatMap(requiredBy))
    if (!byKey.has(key)) byKey.set(key, [{ node: true }])
  const items = [...byKey].flatMap(([key, sources]) =>
    skipped.includes(key) ? [] : drawProperty(key, sources, parts, spot, drawing),
  )
  return [...items, ...maps]
}
