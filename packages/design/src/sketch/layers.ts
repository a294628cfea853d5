import { rectangle } from '../geometry'
import { checkCount, checkDepth } from '../limits'
import type { Color, Layer, Page } from '../types'
import { newLayer, toNumber, toText } from '../values'
import { overridesIn, type Overrides } from './overrides'
import { frameOf, resized, type Resizing } from './resize'
import { shapeOf, turnOf } from './shapes'
import { colorOf, styleOf, type Painter } from './paints'
import { textOf } from './text'
import type { Reference, SketchColor, SketchLayer, SketchStyle } from './types'

/** What all the layers of a file share. */
export interface Library extends Pick<Painter, 'useImage'> {
  masters: Map<string, { layer: SketchLayer; key: string }>
  styles: Map<unknown, SketchStyle>
  warnings: Set<string>
  count: number
}

interface Context extends Resizing {
  library: Library
  overrides: Overrides
  /** The ids of the instances around it. */
  prefix: string
  /** Their masters. */
  open: SketchLayer[]
  tint?: Color
  depth: number
}

const KINDS = new Map<string, Layer['kind']>([
  ['artboard', 'frame'],
  ['group', 'group'],
  ['symbolMaster', 'master'],
  ['symbolInstance', 'instance'],
  ['text', 'text'],
  ['bitmap', 'image'],
  ...['shapeGroup', 'shapePath', 'rectangle', 'oval', 'polygon', 'star', 'triangle'].map(
    (name) => [name, 'shape'] as const,
  ),
])

/** Since 2025: a frame, or a graphic. Its fills are its own, where a group's are a tint. */
const isFrame = (source: SketchLayer): boolean => !!source.groupBehavior

function childrenOf(source: SketchLayer, layer: Layer, context: Context): Layer[] {
  const before = frameOf(source, context.scale)
  const inner = { ...context, before, now: layer.frame, depth: context.depth + 1 }
  return (source.layers ?? []).flatMap((child) => convert(child, inner) ?? [])
}

function giveBackground(layer: Layer, source: SketchLayer, context: Context): void {
  const radii = source.style?.corners?.radii?.map((each) => toNumber(each) * context.scale) ?? []
  layer.shape = rectangle(layer.frame, radii.length === 1 ? Array(4).fill(radii[0]) : radii)
  if (isFrame(source)) {
    const { fills, strokes } = styleOf(source.style ?? {}, { ...context, ...context.library })
    Object.assign(layer, { fills, strokes, clips: source.clippingBehavior !== 2 })
  } else if (layer.kind !== 'instance') layer.clips = true

  const shows = layer.kind !== 'instance' || source.includeBackgroundColorInInstance
  if (source.hasBackgroundColor && shows && !layer.fills.length)
    layer.fills = [{ type: 'color', color: colorOf(source.backgroundColor) }]
  else if (source._class === 'artboard') layer.fills = [{ type: 'color', color: '#ffffff' }]
}

function expand(layer: Layer, source: SketchLayer, id: string, context: Context): void {
  const { library, open } = context
  const master = library.masters.get(id)
  layer.symbol = { id, key: toText(master?.key ?? id), name: master && toText(master.layer.name) }
  if (!master || open.includes(master.layer)) {
    library.warnings.add(
      `The symbol of "${layer.name}" ${master ? 'contains itself' : 'is not in the file'}`,
    )
    return
  }
  const inner = {
    ...context,
    overrides: overridesIn(source, context.overrides),
    prefix: `${layer.id}/`,
    open: [...open, master.layer],
    scale: context.scale * (toNumber(source.scale) || 1),
  }
  giveBackground(layer, master.layer, inner)
  layer.children = childrenOf(master.layer, layer, inner)
}

function convert(source: SketchLayer, context: Context): Layer | undefined {
  const { library, scale } = context
  const override = (property: string): unknown =>
    context.overrides.get(`${source.do_objectID}_${property}`)
  const kind = KINDS.get(source._class)
  const symbolId = toText(override('symbolID') ?? source.symbolID)
  const isVisible = override('isVisible') ?? source.isVisible ?? true
  if (!kind || !isVisible || (kind === 'instance' && !symbolId)) return undefined
  checkDepth(context.depth)
  checkCount(++library.count)

  const frame = resized(source, context)
  const style = library.styles.get(override('layerStyle')) ?? source.style ?? {}
  const layer: Layer = {
    ...newLayer({
      id: context.prefix + toText(source.do_objectID),
      name: toText(source.name),
      kind,
      frame,
    }),
    ...turnOf(source),
    ...styleOf(style, { scale, tint: context.tint, useImage: library.useImage }),
  }
  const color = override('color:fill-0') ?? override('fillColor') ?? override('textColor')
  if (color) layer.fills[0] = { type: 'color', color: colorOf(color as SketchColor) }
  if (source.hasClippingMask) layer.mask = 'starts'
  else if (source.shouldBreakMaskChain) layer.mask = 'ends'

  const picture = override('image') as Reference | undefined
  if (kind === 'shape') {
    layer.shape = shapeOf(source, frame, scale)
    for (const fill of layer.fills)
      if (picture && fill.type === 'image') fill.image = library.useImage(picture)
  } else if (kind === 'image') {
    layer.shape = rectangle(frame)
    const image = library.useImage(picture ?? source.image)
    layer.fills.unshift({ type: 'image', image, fit: picture ? 'cover' : 'stretch' })
  } else if (kind === 'text') {
    layer.text = textOf(source, frame, {
      content: override('stringValue'),
      style: library.styles.get(override('textStyle')),
      color: color ? colorOf(color as SketchColor) : undefined,
      tint: context.tint,
      scale,
    })
    Object.assign(layer, { fills: [], strokes: [] })
  } else {
    const [fill] = isFrame(source) ? [] : layer.fills
    const inner = { ...context, tint: fill?.type === 'color' ? fill.color : context.tint }
    Object.assign(layer, { fills: [], strokes: [] })
    if (kind === 'group' && isFrame(source)) layer.kind = 'frame'
    if (kind === 'master') layer.symbol = { id: symbolId, key: symbolId, name: layer.name }
    if (kind === 'instance') expand(layer, source, symbolId, inner)
    else {
      if (layer.kind !== 'group') giveBackground(layer, source, inner)
      layer.children = childrenOf(source, layer, inner)
    }
  }
  return layer
}

export function convertPage(page: SketchLayer, library: Library): Page {
  const size = { x: 0, y: 0, width: 0, height: 0 }
  const context: Context = {
    library,
    overrides: new Map(),
    prefix: '',
    open: [],
    depth: 1,
    before: size,
    now: size,
    scale: 1,
  }
  const layers = (page.layers ?? []).flatMap((layer) => convert(layer, context) ?? [])
  return { id: toText(page.do_objectID), name: toText(page.name), layers }
}
