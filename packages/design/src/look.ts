// A design's side of the comparison. @mortise/harvest reads the same leaves from a page.
import { boxAround } from './tree'
import type { Box, Color, Layer, Leaf, Look, Page, Paint } from './types'
import { round } from './values'

/** The longest side of a drawing that counts as one icon. */
const ICON = 64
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

const isDrawing = ({ shape, box }: Layer): boolean => shape?.form === 'path' && isSmall(box)

function textLeaf({ text, box }: Layer): Leaf | undefined {
  if (!text?.lines.length || !shows(text.font.color)) return
  const ink = boxAround(text.lines.map((line) => ({ box: line })))
  const { color, size, weight, family } = text.font
  const place = { ...ink, x: box.x + ink.x, y: box.y + ink.y }
  return ICON_FONT.test(family) || /^\p{Co}+$/u.test(text.content.trim())
    ? { kind: 'icon', ...place, color }
    : { kind: 'text', ...place, color, fontSize: size, fontWeight: weight }
}

function ownLeaf(layer: Layer, { mask }: Surroundings): Leaf | undefined {
  const { box, fills, strokes, shadows, shape, kind } = layer
  if (kind === 'text') return textLeaf(layer)
  if (kind === 'image' || fills.some(({ type }) => type === 'image'))
    return { kind: 'image', ...box }
  const color = colorOf(fills)
  const edge = colorOf(strokes.map(({ paint }) => paint))
  const borderColor = edge ?? (color && shadows.map((each) => each.color).find(shows))
  if (!color && !edge) return
  // Kits tint a shape by laying a swatch over it, under its mask.
  const cutTo = mask && overlap(box, mask.box)
  const outline =
    cutTo && cutTo.width * cutTo.height >= mask.box.width * mask.box.height * 0.9 ? mask : layer
  if (isDrawing(outline)) return { kind: 'icon', ...box, color: color ?? edge }
  if (edge && isThin(box)) {
    const [width, height] = [box.width, box.height].map((side) => Math.max(side, strokes[0].width))
    return { kind: 'box', ...box, width, height, color: edge }
  }
  return { kind: 'box', ...box, color, borderColor, radius: outline.shape?.radius ?? shape?.radius }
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
  const own = ownLeaf(layer, around)
  const place = own && overlap(own, around.clip)
  const clip = layer.clips ? overlap(layer.box, around.clip) : around.clip
  const inner = leavesOf(layer.children, { ...around, clip })
  const whole = boxAround(inner.map((box) => ({ box })))
  const isOneIcon = inner.length > 1 && isSmall(whole) && inner.every(({ kind }) => kind === 'icon')
  return [
    ...(place && place.width > 0 && place.height > 0 ? [{ ...own, ...place }] : []),
    ...(isOneIcon ? [{ ...inner.at(-1)!, ...whole }] : inner),
  ]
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
  const meets = (box: Box, share: number): boolean => {
    const { width, height } = overlap(box, region)
    return width > 0 && height > 0 && width * height >= box.width * box.height * share
  }
  const layers = page.layers.filter(({ box, mask }) => mask || meets(box, 0))
  return lookIn(
    region,
    leavesOf(layers, {}).filter((leaf) => meets(leaf, 0.6)),
  )
}
