// An outline, a rule or a rounded box is often stored as a path. This finds what such a path shows.
import { boxAround } from './tree'
import type { Box, Layer } from './types'

const SLACK = 0.6
const THICKEST_RIM = 8
const MOST_OUTLINES = 4

export interface Figure extends Box {
  radius: number
  /** Only its rim is painted. */
  isRing?: boolean
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= SLACK

/** Where every point of an outline lies on its bounds, and no straight edge runs aslant. */
function boxOf(outline: string): Figure | undefined {
  const steps = [...outline.matchAll(/([A-Za-z])([^A-Za-z]+)/g)].map(([, command, numbers]) => {
    const [x, y] = numbers
      .trim()
      .split(/[\s,]+/)
      .slice(-2)
      .map(Number)
    return { command, x, y }
  })
  if (steps.length < 4 || steps.some(({ command }) => !'MLC'.includes(command))) return
  const box = boxAround(steps.map(({ x, y }) => ({ box: { x, y, width: 0, height: 0 } })))
  const insets = steps.map(({ x, y }) => [
    Math.min(x - box.x, box.x + box.width - x),
    Math.min(y - box.y, box.y + box.height - y),
  ])
  const isStraight = steps.every(
    ({ command, x, y }, at) =>
      command !== 'L' || isNear(x, steps[at - 1].x) || isNear(y, steps[at - 1].y),
  )
  if (!isStraight || insets.some((pair) => Math.min(...pair) > SLACK)) return
  return { ...box, radius: Math.min(Math.max(...insets.flat()), box.width / 2, box.height / 2) }
}

function rimOf(outer: Figure, hole: Box): Figure[] | undefined {
  const { x, y, width, height } = outer
  const [top, left] = [hole.y - y, hole.x - x]
  const [bottom, right] = [height - top - hole.height, width - left - hole.width]
  if (Math.max(top, left, bottom, right) > THICKEST_RIM) return
  const sides = [
    { x, y, width, height: top },
    { x, y, width: left, height },
    { x, y: y + height - bottom, width, height: bottom },
    { x: x + width - right, y, width: right, height },
  ].filter((side) => side.width > 0.1 && side.height > 0.1)
  return sides.length > 2
    ? [{ ...outer, isRing: true }]
    : sides.map((side) => ({ ...side, radius: 0 }))
}

/** On the page. Gives nothing for a drawing that is not made of boxes. */
export function figuresOf({ shape, box, frame }: Layer): Figure[] | undefined {
  if (shape?.form !== 'path') return [{ ...box, radius: shape?.radius ?? 0 }]
  const outlines = shape.parts.flatMap(({ path }) => path.match(/M[^M]*/g) ?? [])
  if (!outlines.length || outlines.length > MOST_OUTLINES || !isNear(box.width, frame.width)) return
  const boxes = outlines.map(boxOf)
  if (!boxes.every((each) => !!each)) return
  const [outer, inner] = boxes.map((each) => ({ ...each, x: box.x + each.x, y: box.y + each.y }))
  const isCut = boxes.length === 2 && shape.parts[1]?.operation !== 'add'
  if (isCut) return rimOf(outer, inner)
  return boxes.map((each) => ({ ...each, x: box.x + each.x, y: box.y + each.y }))
}
