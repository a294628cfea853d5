import type { Box } from '@mortise/design/internal'

export const shown = (length: number): string => `${Math.round(length * 10) / 10}`

/** Along one axis: the gap between two spans, or where they overlap, between their like edges. */
function gapsOf(start: number, end: number, otherStart: number, otherEnd: number): number[][] {
  if (end <= otherStart) return [[end, otherStart]]
  if (otherEnd <= start) return [[otherEnd, start]]
  return [
    [start, otherStart],
    [end, otherEnd],
  ]
}

/** The lines that measure from one box to another, each with no width or no height. */
export function linesBetween(a: Box, b: Box): Box[] {
  const [inner, outer] = a.width * a.height <= b.width * b.height ? [a, b] : [b, a]
  const across = gapsOf(inner.x, inner.x + inner.width, outer.x, outer.x + outer.width)
  const down = gapsOf(inner.y, inner.y + inner.height, outer.y, outer.y + outer.height)
  // Boxes that stand apart are measured only across their gap.
  const isApart = across.length === 1 || down.length === 1
  const kept = (gaps: number[][]): number[][] => (isApart && gaps.length > 1 ? [] : gaps)
  return [
    ...kept(across).map(([from, to]) => ({
      x: Math.min(from, to),
      y: inner.y + inner.height / 2,
      width: Math.abs(to - from),
      height: 0,
    })),
    ...kept(down).map(([from, to]) => ({
      x: inner.x + inner.width / 2,
      y: Math.min(from, to),
      width: 0,
      height: Math.abs(to - from),
    })),
  ].filter(({ width, height }) => width + height >= 0.05)
}
