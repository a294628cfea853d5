import { walkLayers, type Design, type Layer, type Paint } from '@mortise/design'
import type { Annotations, Component, Finding, Library, Unmatched } from './types'

type Index = Record<Finding['by'], Map<string, Component>>

/** Designers put spaces around slashes, and a layer's name holds no line breaks. */
const plain = (name: string): string =>
  name
    .normalize()
    .replace(/\s*\/\s*/g, '/')
    .replace(/\s+/g, ' ')
    .trim()

function indexOf({ entries }: Library): Index {
  const components = new Map<string, Component>()
  const index: Index = { marker: new Map(), symbol: new Map(), name: new Map() }
  for (const { group, name, platform, code, docs, marker, symbols = [] } of entries) {
    const key = JSON.stringify([group, name])
    const component = components.get(key) ?? { group, name, samples: [] }
    components.set(key, component)
    component.samples.push({ platform, code, docs })

    function add(by: Finding['by'], ...names: (string | undefined)[]): void {
      for (const each of names)
        if (each?.trim() && !index[by].has(plain(each))) index[by].set(plain(each), component)
    }
    add('marker', marker, code)
    add('symbol', ...symbols.map((each) => (typeof each === 'string' ? each : each.id)))
    add('name', ...symbols.map((each) => (typeof each === 'string' ? each : each.name)))
    if (!symbols.length) add('name', name, group && `${group}/${name}`)
  }
  return index
}

const isClear = (paint: Paint): boolean =>
  paint.type === 'color' && /^#.{6}0[0-3]$/.test(paint.color)

export function isTransparent({ opacity, text, children, fills, strokes }: Layer): boolean {
  if (opacity <= 0.01) return true
  if (text) return isClear({ type: 'color', color: text.font.color })
  return !children.length && fills.every(isClear) && strokes.every(({ paint }) => isClear(paint))
}

const markerIn = (layer: Layer, isKnown: (name: string) => boolean): Layer | undefined =>
  layer.children.find((child) => isTransparent(child) && isKnown(plain(child.name)))

function recognise(
  layer: Layer,
  isOnPage: boolean,
  index: Index,
): [Finding['by'], Component] | undefined {
  if (layer.kind === 'master') return undefined
  const marker = markerIn(layer, (name) => index.marker.has(name))
  // An artboard on which a component was ungrouped is not that component.
  const isScreen = isOnPage && layer.kind === 'frame' && marker?.box.width !== layer.box.width
  if (marker && !isScreen) return ['marker', index.marker.get(plain(marker.name))!]
  if (!layer.symbol) return undefined
  const { key, id, name = '' } = layer.symbol
  const known = index.symbol.get(key) ?? index.symbol.get(id)
  if (known) return ['symbol', known]
  // A Figma variant is named `Button/Size=Large`, and the library may know only the button.
  const named =
    index.name.get(plain(name)) ?? index.name.get(plain(name).replace(/\/[^/]*=.*$/, ''))
  return named && ['name', named]
}

/** Finds the library's components in a design, and the parts that are none of them. */
export function annotate(design: Design, library: Library): Annotations {
  const index = indexOf(library)
  const components = new Map<Component, number>()
  const findings: Finding[] = []
  const found = new Set<Layer>()
  const holders = new Set<Layer>()
  const layers = design.pages.flatMap((page) => page.layers)

  walkLayers(layers, (layer, parents) => {
    const [by, component] = recognise(layer, !parents.length, index) ?? []
    if (!by || !component) return
    if (!components.has(component)) components.set(component, components.size)
    const isNested = parents.some((each) => found.has(each))
    findings.push({ layer: layer.id, component: components.get(component)!, by, isNested })
    found.add(layer)
    for (const parent of parents) holders.add(parent)
  })

  // An unknown instance is one part. A group is one if nothing in it is known.
  const unmatched: Unmatched[] = []
  walkLayers(layers, (layer, parents) => {
    if (found.has(layer) || layer.kind === 'master' || !layer.opacity) return false
    const isGroup = layer.kind === 'group' || (layer.kind === 'frame' && parents.length > 0)
    const holdsParts = holders.has(layer) || layer.children.some(({ kind }) => kind === 'instance')
    const isPart =
      layer.kind === 'instance' || (isGroup && !holdsParts && layer.children.length > 1)
    if (isPart) unmatched.push({ layer: layer.id })
    return !isPart
  })
  return { components: [...components.keys()], findings, unmatched, tokens: library.tokens ?? {} }
}
