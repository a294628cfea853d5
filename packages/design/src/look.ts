// A design's side of the comparison. @mortise/harvest reads the same leaves from a page.
import { figuresOf } from './figures'
import { boxAround } from './tree'
import type { Box, Color, Layer, Leaf, Look, Page, Paint } from './types'
import { round } from './values'

/** The longest side of a drawing that counts as one icon. */
const ICON = 64
const SMALLEST_IMAGE = 32
const LINE = 4
const ICON_FONT = /awesome|icon|symbols/i

interface Surroundings {
  clip?: Box
  /** The outline that an earlier sibling, or an ancestor's, cuts it to. */
  mask?: Layer
}

function overlap(a: Box, b: Box = a): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  const width = Math.min(a.x + a.width, b.x + b.width) - x
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y }
}

/** How much of a box lies in another. */
function shareIn(box: Box, other: Box): number {
  const { width, height } = overlap(box, other)
  return width > 0 && height > 0 ? (width * height) / (box.width * box.height) : 0
}

const shows = (color?: Color): boolean => !!color && (color.length < 9 || color.slice(7) > '08')

function colorOf(paints: Paint[]): Color | undefined {
  const colors = paints.map((paint) =>
    paint.type === 'color'
      ? paint.color
      : paint.type === 'image'
        ? undefined
        : paint.stops[0]?.color,
  )
  return colors.filter(shows).at(-1)
}

function faded(color: Color | undefined, opacity: number): Color | undefined {
  if (!color || opacity > 0.99) return color
  const alpha = Math.round(parseInt(color.slice(7) || 'ff', 16) * opacity)
  return color.slice(0, 7) + alpha.toString(16).padStart(2, '0')
}

const isSmall = ({ width, height }: Box): boolean => Math.max(width, height) <= ICON
const isThin = ({ width, height }: Box): boolean => Math.min(width, height) <= LINE

function textLeaf({ text, box }: Layer): Leaf | undefined {
  if (!text?.lines.length || !shows(text.font.color)) return
  const ink = boxAround(text.lines.map((line) => ({ box: line })))
  const { color, size, weight, family } = text.font
  const place = { ...ink, x: box.x + ink.x, y: box.y + ink.y }
  return ICON_FONT.test(family) || /^\p{Co}+$/u.test(text.content.trim())
    ? { kind: 'icon', ...place, color }
    : { kind: 'text', ...place, color, fontSize: size, fontWeight: weight }
}

function ownLeaves(layer: Layer, { mask }: Surroundings): Leaf[] {
  const { box, fills, strokes, shadows, kind } = layer
  if (kind === 'text') return [textLeaf(layer) ?? []].flat()
  if (kind === 'image' || fills.some(({ type }) => type === 'image'))
    return [{ kind: box.width > SMALLEST_IMAGE ? 'image' : 'icon', ...box }]
  const color = colorOf(fills)
  const edge = colorOf(strokes.map(({ paint }) => paint))
  if (!color && !edge) return []
  if (edge && isThin(box)) {
    const [width, height] = [box.width, box.height].map((side) => Math.max(side, strokes[0].width))
    return [{ kind: 'box', ...box, width, height, color: edge }]
  }
  // A shape is often tinted by a swatch that it masks.
  const outline = mask && shareIn(mask.box, box) > 0.9 ? mask : layer
  const figures = figuresOf(outline)
  if (isSmall(outline.box) && (!figures || figures.length > 2))
    return [{ kind: 'icon', ...outline.box, color: color ?? edge }]
  const borderColor = edge ?? shadows.map((each) => each.color).find(shows)
  return (figures ?? [{ ...outline.box, radius: 0 }]).map(({ isRing, ...figure }) => ({
    kind: 'box',
    ...figure,
    ...(isRing ? { borderColor: color ?? edge } : { color, borderColor }),
  }))
}

function leavesOf(layers: readonly Layer[], above: Surroundings): Leaf[] {
  let around = above
  return layers.flatMap((layer) => {
    if (layer.mask) around = above
    const leaves = leavesIn(layer, around)
    if (layer.mask === 'starts') around = { clip: overlap(layer.box, above.clip), mask: layer }
    return leaves
  })
}

function leavesIn(layer: Layer, around: Surroundings): Leaf[] {
  const own = ownLeaves(layer, around)
    .map((leaf) => ({ ...leaf, ...overlap(leaf, around.clip) }))
    .filter(({ width, height }) => width > 0 && height > 0)
  const clip = layer.clips ? overlap(layer.box, around.clip) : around.clip
  const inner = leavesOf(layer.children, { ...around, clip })
  const whole = boxAround(inner.map((box) => ({ box })))
  const isOneIcon = inner.length > 1 && isSmall(whole) && inner.every(({ kind }) => kind === 'icon')
  return [...own, ...(isOneIcon ? [{ ...inner.at(-1)!, ...whole }] : inner)]
    .map((leaf) => ({
      ...leaf,
      color: faded(leaf.color, layer.opacity),
      borderColor: faded(leaf.borderColor, layer.opacity),
    }))
    .filter(() => layer.opacity > 0.03)
}

const lookIn = ({ x, y, width, height }: Box, leaves: Leaf[]): Look => ({
  width,
  height,
  leaves: leaves.map((leaf) => ({ ...leaf, x: round(leaf.x - x), y: round(leaf.y - y) })),
})

export function lookOfLayer(layer: Layer): Look {
  return lookIn(layer.box, leavesIn(layer, {}))
}

/** Of what lies mostly inside the region. What merely passes behind it is left out. */
export function lookOfRegion(page: Page, region: Box): Look {
  const layers = page.layers.filter(({ box, mask }) => mask || shareIn(box, region) > 0)
  return lookIn(
    region,
    leavesOf(layers, {}).filter((leaf) => shareIn(leaf, region) >= 0.6),
  )
}
