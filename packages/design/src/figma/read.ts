import { oval, rectangle, shapeOf } from '../geometry'
import { checkCount, checkDepth, refuse } from '../limits'
import type { Box, Design, Layer, Page, Shape, SymbolInfo } from '../types'
import { newLayer, toNumber, toText } from '../values'
import { styleOf, textOf } from './paints'
import type { FigmaAnswer, FigmaNode } from './types'

const KINDS = new Map<string, Layer['kind']>([
  ['FRAME', 'frame'],
  ['SECTION', 'frame'],
  ['COMPONENT_SET', 'frame'],
  ['GROUP', 'group'],
  ['COMPONENT', 'master'],
  ['INSTANCE', 'instance'],
  ['TEXT', 'text'],
])

interface Context {
  answer: FigmaAnswer
  warnings: Set<string>
  /** The parent's box on the page. */
  origin: { x: number; y: number }
  /** Of all the parents together, in radians. */
  turn: number
}

function checkSize(node: FigmaNode, depth = 0): number {
  checkDepth(depth)
  const count = (node.children ?? []).reduce((sum, child) => sum + checkSize(child, depth + 1), 1)
  checkCount(count)
  return count
}

function symbolOf(id: string, { components, componentSets }: FigmaAnswer): SymbolInfo {
  const { key, name, componentSetId = '' } = components?.[id] ?? {}
  // A variant's own name is only its values, such as `Size=Large`.
  const names = [componentSets?.[componentSetId]?.name, name].map(toText).filter(Boolean)
  return { id, key: toText(key) || id, name: names.join('/') || undefined }
}

/** A box is given around the turned layer. */
function sizeOf({ size }: FigmaNode, { width, height }: Box, turn: number): number[] {
  if (!turn) return [width, height]
  if (size) return [toNumber(size.x), toNumber(size.y)]
  const [cos, sin] = [Math.abs(Math.cos(turn)), Math.abs(Math.sin(turn))]
  const divisor = cos ** 2 - sin ** 2
  if (Math.abs(divisor) < 0.01) return [width / Math.SQRT2, height / Math.SQRT2]
  return [width * cos - height * sin, height * cos - width * sin].map((each) =>
    Math.abs(each / divisor),
  )
}

function outlineOf(node: FigmaNode, layer: Layer, warnings: Set<string>): Shape {
  const { frame } = layer
  const radii = node.rectangleCornerRadii ?? Array(4).fill(node.cornerRadius)
  if (layer.kind !== 'shape' || node.type === 'RECTANGLE')
    return rectangle(
      frame,
      radii.slice(0, 4).map((each) => toNumber(each)),
    )
  if (node.type === 'ELLIPSE') return oval(frame)
  if (!frame.width || !frame.height) return shapeOf('path', `M0 0L${frame.width} ${frame.height}`)

  const isStroked = !node.fillGeometry?.length
  const geometry = (isStroked ? node.strokeGeometry : node.fillGeometry) ?? []
  if (!geometry.length) {
    warnings.add('Vectors are drawn as boxes. Ask Figma for them with geometry=paths')
    return { ...rectangle(frame), form: 'path' }
  }
  if (isStroked)
    Object.assign(layer, { fills: layer.strokes.map(({ paint }) => paint), strokes: [] })
  const path = geometry.map((each) => toText(each.path).replace(/[^\w\s.,+-]/g, '')).join('')
  return {
    ...shapeOf('path', path),
    fillRule: geometry[0].windingRule === 'NONZERO' ? 'nonzero' : 'evenodd',
  }
}

function convert(node: FigmaNode, context: Context): Layer[] {
  const given = node.absoluteBoundingBox
  if (node.visible === false || node.type === 'SLICE' || !given) return []
  const kind = KINDS.get(node.type) ?? 'shape'
  const [x, y, across, down] = [given.x, given.y, given.width, given.height].map((each) =>
    toNumber(each),
  )
  const [[cos] = [1], [sin] = [0]] = node.relativeTransform ?? []
  const turn = context.turn + toNumber(node.rotation, toNumber(Math.atan2(sin, cos)))
  // Every box is absolute, so a parent stays upright and each leaf is turned by itself.
  const isLeaf = kind === 'shape' || kind === 'text'
  const [width, height] = sizeOf(node, { x, y, width: across, height: down }, isLeaf ? turn : 0)
  const frame = {
    x: x + (across - width) / 2 - context.origin.x,
    y: y + (down - height) / 2 - context.origin.y,
    width,
    height,
  }
  const layer: Layer = {
    ...newLayer({ id: toText(node.id), name: toText(node.name), kind, frame }),
    ...styleOf(node),
    rotation: isLeaf ? (turn * 180) / Math.PI : 0,
    clips: !!node.clipsContent,
  }
  if (node.isMask) Object.assign(layer, { mask: 'starts', fills: [], strokes: [] })
  if (kind === 'instance') layer.symbol = symbolOf(toText(node.componentId), context.answer)
  if (kind === 'master') layer.symbol = symbolOf(layer.id, context.answer)
  if (kind === 'master') layer.symbol!.name ??= layer.name
  if (kind === 'text') return [{ ...layer, text: textOf(node, frame), fills: [], strokes: [] }]
  if (kind !== 'group') layer.shape = outlineOf(node, layer, context.warnings)
  if (!isLeaf) layer.children = layersOf(node.children, { ...context, origin: { x, y }, turn })
  return [layer]
}

const layersOf = (nodes: FigmaNode[] = [], context: Context): Layer[] =>
  nodes.flatMap((node) => convert(node, context))

export function readFigma(json: unknown): Design {
  const whole = (json ?? {}) as FigmaAnswer
  if (whole.err) refuse(`It is an error from Figma: ${toText(whole.err)}`)
  const answers = (whole.document ? [whole] : Object.values(whole.nodes ?? {})).filter(
    (answer): answer is FigmaAnswer & { document: FigmaNode } => !!answer?.document?.type,
  )
  const [missing] = Object.keys(whole.nodes ?? {}).filter((id) => !whole.nodes![id])
  if (!answers.length && missing)
    refuse(`Figma found no node "${missing}". Check the ids of the request`)
  if (!answers.length)
    refuse('It is JSON, but has neither the "document" nor the "nodes" of a Figma file')
  checkCount(answers.reduce((sum, { document }) => sum + checkSize(document), 0))

  const warnings = new Set<string>()
  const pages = answers.flatMap((answer) => {
    const { document } = answer
    const context = { answer, warnings, origin: { x: 0, y: 0 }, turn: 0 }
    return (document.type === 'DOCUMENT' ? (document.children ?? []) : [document]).map(
      (node): Page => ({
        id: toText(node.id),
        name: toText(node.name),
        layers: layersOf(node.type === 'CANVAS' ? node.children : [node], context),
      }),
    )
  })
  return { source: 'figma', pages, images: {}, warnings: [...warnings] }
}
