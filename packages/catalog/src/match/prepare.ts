// Two makers build the same picture from different pieces. This keeps only what the eye gets.
import { boxAround, type Box, type Leaf, type Look } from '@mortise/design'
import { distanceOf, toRgb, WHITE, type Rgb } from './colors'

/** The largest are kept, so that a whole page costs no more than a large card. */
const MOST_PARTS = 64
const MOST_LEAVES = 600
const SAME_COLOR = 2.5
const SAME_EDGE = 2.5
const LINE = 4

export interface Part extends Box {
  kind: Leaf['kind'] | 'line'
  color?: Rgb
  border?: Rgb
  radius: number
  fontSize: number
  fontWeight: number
  /** How much it counts. */
  weight: number
}

export interface Prepared {
  width: number
  height: number
  parts: Part[]
  /** The median, or 0 with no text. */
  fontSize: number
  slotted: number
}

const holds = (outer: Box, inner: Box, slack = SAME_EDGE): boolean =>
  outer.x <= inner.x + slack &&
  outer.y <= inner.y + slack &&
  outer.x + outer.width >= inner.x + inner.width - slack &&
  outer.y + outer.height >= inner.y + inner.height - slack

const areaOf = ({ width, height }: Box): number => width * height

function largest<T extends Box>(all: T[], most: number): T[] {
  if (all.length <= most) return all
  const kept = new Set([...all].sort((a, b) => areaOf(b) - areaOf(a)).slice(0, most))
  return all.filter((each) => kept.has(each))
}

function visibleParts(leaves: Leaf[]): Part[] {
  let parts: Part[] = []
  for (const leaf of largest(leaves, MOST_LEAVES)) {
    const { x, y, width, height } = leaf
    if (width <= 0 || height <= 0) continue
    const under = parts.findLast(
      (part) =>
        (part.kind === 'image' || (part.kind === 'box' && part.color)) && holds(part, leaf, 1),
    )
    const behind = under?.color ?? WHITE
    const color = toRgb(leaf.color, behind)
    const edge = toRgb(leaf.borderColor, behind)
    const part: Part = {
      kind: leaf.kind === 'box' && Math.min(width, height) <= LINE ? 'line' : leaf.kind,
      x,
      y,
      width,
      height,
      color,
      border: edge && distanceOf(edge, color ?? behind) > SAME_COLOR ? edge : undefined,
      radius: leaf.radius ?? 0,
      fontSize: leaf.fontSize ?? 0,
      fontWeight: leaf.fontWeight ?? 400,
      // A surface says more than a word, and less than its area suggests.
      weight: leaf.kind === 'text' ? 1 : Math.min(2, Math.max(0.6, Math.min(width, height) / 24)),
    }
    if (leaf.kind === 'box') {
      const isBlank = !color || (under?.kind !== 'image' && distanceOf(color, behind) <= SAME_COLOR)
      if (isBlank) part.color = undefined
      if (isBlank && !part.border) continue
    }
    // A fill and its outline, or a shape and its tint, are one thing.
    const twin = parts.findLast(
      (each) => each.kind === part.kind && holds(each, part) && holds(part, each),
    )
    if (twin && part.kind !== 'text') {
      const isRim = twin.color && part.color && twin.width > width + 1 && twin.height > height + 1
      twin.border = part.border ?? (isRim ? twin.color : twin.border)
      twin.color = part.color ?? twin.color
      twin.radius = Math.max(twin.radius, part.radius)
      continue
    }
    const isOpaque = leaf.kind === 'image' || (leaf.kind === 'box' && leaf.color?.length === 7)
    if (isOpaque) parts = parts.filter((each) => !holds(part, each, 0))
    parts.push(part)
  }
  return parts
}

/** Empty room around it is left out: a block on a page is as wide as its parent. */
export function prepare({ leaves, slotted }: Look): Prepared {
  const visible = visibleParts(leaves)
  const { x, y, width, height } = boxAround(visible.map((box) => ({ box })))
  const parts = largest(visible, MOST_PARTS)
  for (const part of parts) [part.x, part.y] = [part.x - x, part.y - y]
  const sizes = parts.map(({ fontSize }) => fontSize).filter(Boolean)
  return {
    width,
    height,
    parts,
    slotted: Math.min(1, Math.max(0, Number(slotted) || 0)),
    fontSize: sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0,
  }
}

export function shrunk(look: Prepared, scale: number): Prepared {
  return {
    ...look,
    width: look.width / scale,
    height: look.height / scale,
    fontSize: look.fontSize / scale,
    parts: look.parts.map((part) => ({
      ...part,
      x: part.x / scale,
      y: part.y / scale,
      width: part.width / scale,
      height: part.height / scale,
      radius: part.radius / scale,
      fontSize: part.fontSize / scale,
    })),
  }
}
