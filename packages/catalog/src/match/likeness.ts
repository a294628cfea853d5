// How alike two parts are, each measure from 0 to 1.
import { distanceOf, type Rgb } from './colors'
import type { Part, Prepared } from './prepare'

/** 1 at no distance, and a half at `half`. */
const nearness = (distance: number, half: number): number => 1 / (1 + (distance / half) ** 2)

export const ratioOf = (a: number, b: number): number => (Math.min(a, b) + 1) / (Math.max(a, b) + 1)

export function kindLikeness({ kind: a }: Part, { kind: b }: Part): number {
  if (a === b) return 1
  // A design often has a grey box for a photo, and a page may draw an icon with borders.
  return a === 'text' || b === 'text' ? 0 : 0.4
}

function colorLikeness(a: Rgb | undefined, b: Rgb | undefined, ifOneHasNone: number): number {
  if (a && b) return nearness(distanceOf(a, b), 24)
  return a || b ? ifOneHasNone : 1
}

/** A text's length is no part of its style, and nor is how far a bar was stretched. */
export function styleLikeness(a: Part, b: Part): number {
  if (a.kind === 'text') {
    const ratio = ratioOf(a.fontSize, b.fontSize)
    const size = ratio * ratio * ratio
    const weight = nearness(a.fontWeight - b.fontWeight, 200)
    return (size + weight + colorLikeness(a.color, b.color, 0.5)) / 3
  }
  const thickness = ratioOf(Math.min(a.width, a.height), Math.min(b.width, b.height))
  const size = thickness * Math.sqrt(ratioOf(a.width / a.height, b.width / b.height))
  if (a.kind !== 'box' || b.kind !== 'box') return (size + colorLikeness(a.color, b.color, 0.7)) / 2
  const fill = colorLikeness(a.color, b.color, 0.15)
  const border = colorLikeness(a.border, b.border, 0.15)
  return (2 * size + 2 * fill + border + nearness(a.radius - b.radius, 3)) / 6
}

/**
 * A component stretches, so a part may keep its distance to either edge or to the middle, or its
 * share of the whole. A text is held at one point, since other words give it another length.
 */
function offsetOf(
  a: number,
  aSize: number,
  aWhole: number,
  b: number,
  bSize: number,
  bWhole: number,
  isText: boolean,
): number {
  const start = a - b
  const end = start + aSize - bSize
  const grown = aWhole - bWhole
  const whole = Math.max(aWhole, bWhole)
  const startInShare = Math.abs(a / aWhole - b / bWhole) * whole
  const endInShare = Math.abs((a + aSize) / aWhole - (b + bSize) / bWhole) * whole
  const startOff = Math.min(Math.abs(start), Math.abs(start - grown), startInShare)
  const endOff = Math.min(Math.abs(end), Math.abs(end - grown), endInShare)
  const middleOff = Math.abs(start + end - grown) / 2
  if (isText) return Math.min(startOff, Math.abs(end - grown) + 4, middleOff + 4)
  return Math.min((startOff + endOff) / 2, middleOff + Math.abs(aSize - bSize) / 2)
}

export function acrossLikeness(a: Part, inA: Prepared, b: Part, inB: Prepared): number {
  const offset = offsetOf(a.x, a.width, inA.width, b.x, b.width, inB.width, a.kind === 'text')
  return nearness(offset, 8 + Math.min(inA.width, inB.width) * 0.06)
}

export function downLikeness(a: Part, inA: Prepared, b: Part, inB: Prepared): number {
  const offset = offsetOf(a.y, a.height, inA.height, b.y, b.height, inB.height, a.kind === 'text')
  return nearness(offset, 6 + Math.min(inA.height, inB.height) * 0.06)
}
