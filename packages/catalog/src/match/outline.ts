// A few numbers that sum up a look, by which most of a large catalogue is passed over unread.
import { WHITE } from './colors'
import type { Prepared } from './prepare'

const KINDS = ['text', 'image', 'icon', 'box', 'line'] as const

export const OUTLINE = KINDS.length + 11

export function outlineOf({ width, height, parts, fontSize }: Prepared): number[] {
  const counts = KINDS.map((kind) => Math.log1p(parts.filter((each) => each.kind === kind).length))
  const surface = parts.find(({ kind }) => kind === 'box')
  const text = parts.find(({ kind }) => kind === 'text')
  return [
    ...counts,
    Math.log1p(width) / 3,
    Math.log1p(height),
    Math.log1p(fontSize),
    surface?.border ? 0.3 : 0,
    (text?.fontWeight ?? 400) / 1000,
    ...[surface, text].flatMap((part) => (part?.color ?? WHITE).map((each) => each / 400)),
  ]
}

/** Between an outline and the one at that place in a list of them. */
export function gapTo(outline: ArrayLike<number>, all: Float32Array, place: number): number {
  let gap = 0
  for (let at = 0; at < OUTLINE; at++) gap += Math.abs(outline[at] - all[place * OUTLINE + at])
  return gap
}
