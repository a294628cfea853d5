import type { SketchLayer } from './types'

/** By `id/id_property`, where each id but the last is that of a nested instance. */
export type Overrides = ReadonlyMap<string, unknown>

/** Before format 102, a dictionary that nests as the instances do. */
function fromDictionary(dictionary: object, path = '', depth = 0): [string, unknown][] {
  return Object.entries(dictionary).flatMap(([id, value]): [string, unknown][] => {
    if (id === 'symbolID') return [[`${path.slice(0, -1)}_symbolID`, value]]
    if (typeof value === 'string') return [[`${path}${id}_stringValue`, value]]
    if (!value || typeof value !== 'object' || depth > 20) return []
    if ('_ref' in value) return [[`${path}${id}_image`, value]]
    return fromDictionary(value, id === '0' ? path : `${path}${id}/`, depth + 1)
  })
}

/** For the layers in an instance. What is said further out wins. */
export function overridesIn(instance: SketchLayer, outer: Overrides): Overrides {
  const own = new Map(
    instance.overrideValues?.length
      ? instance.overrideValues.map(({ overrideName, value }) => [overrideName, value])
      : fromDictionary(instance.overrides ?? {}),
  )
  const prefix = `${instance.do_objectID}/`
  for (const [name, value] of outer)
    if (name.startsWith(prefix)) own.set(name.slice(prefix.length), value)
  return own
}
