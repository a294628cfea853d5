import type { Box, Layer, Shape } from './types'
import { round } from './values'

export type Point = [x: number, y: number]
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
]

export function multiply(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const [p, q, r, s] = outer
  return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, ...apply(outer, [e, f])]
}

/** From a layer's own coordinates to its parent's. */
export function matrixOf(layer: Pick<Layer, 'frame' | 'rotation' | 'flipX' | 'flipY'>): Matrix {
  const { x, y, width, height } = layer.frame
  const angle = (layer.rotation * Math.PI) / 180
  const [cos, sin, sx, sy] = [
    Math.cos(angle),
    Math.sin(angle),
    layer.flipX ? -1 : 1,
    layer.flipY ? -1 : 1,
  ]
  const turn: Matrix = [sx * cos, sy * sin, -sx * sin, sy * cos, x + width / 2, y + height / 2]
  return multiply(turn, [1, 0, 0, 1, -width / 2, -height / 2])
}

export function boundsOf(matrix: Matrix, { x, y, width, height }: Box): Box {
  const [a, b, c, d] = matrix.map(Math.abs)
  const [across, down] = [a * width + c * height, b * width + d * height]
  const [centerX, centerY] = apply(matrix, [x + width / 2, y + height / 2])
  return {
    x: round(centerX - across / 2),
    y: round(centerY - down / 2),
    width: round(across),
    height: round(down),
  }
}

export interface Corner {
  at: Point
  /** The handles of the curves that come and go. */
  before?: Point
  after?: Point
  radius?: number
}

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1])
const toward = (from: Point, to: Point, length: number): Point => {
  const share = length / distance(from, to)
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]
}

/** A corner between two straight edges as the two ends of an arc. */
function rounded(corner: Corner, previous?: Corner, next?: Corner): Corner[] {
  const { at, radius } = corner
  if (!radius || !previous || !next || corner.before || corner.after) return [corner]
  const [back, ahead] = [distance(at, previous.at), distance(at, next.at)]
  const cos = (back ** 2 + ahead ** 2 - distance(previous.at, next.at) ** 2) / (2 * back * ahead)
  const angle = Math.acos(cos)
  if (!(angle > 0.01 && angle < 3.13)) return [corner]
  const tangent = Math.tan(angle / 2)
  const cut = Math.min(
    radius / tangent,
    back / (previous.radius ? 2 : 1),
    ahead / (next.radius ? 2 : 1),
  )
  const handle = (4 / 3) * Math.tan((Math.PI - angle) / 4) * cut * tangent
  return [
    { at: toward(at, previous.at, cut), after: toward(at, previous.at, cut - handle) },
    { at: toward(at, next.at, cut), before: toward(at, next.at, cut - handle) },
  ]
}

export function pathThrough(given: Corner[], isClosed: boolean, matrix = IDENTITY): string {
  const near = (at: number): Corner | undefined =>
    isClosed ? given.at(at % given.length) : given[at]
  const corners = given.flatMap((corner, at) => rounded(corner, near(at - 1), near(at + 1)))
  if (!corners.length) return ''
  const write = (...points: Point[]): string =>
    points.flatMap((point) => apply(matrix, point).map(round)).join(' ')
  const steps = [...corners.slice(1), ...(isClosed ? [corners[0]] : [])].map((to, at) => {
    const from = corners[at]
    if (!from.after && !to.before) return `L${write(to.at)}`
    return `C${write(from.after ?? from.at, to.before ?? to.at, to.at)}`
  })
  return `M${write(corners[0].at)}${steps.join('')}${isClosed ? 'Z' : ''}`
}

export const shapeOf = (form: Shape['form'], path: string, radius = 0): Shape => ({
  form,
  parts: [{ path, operation: 'add' }],
  radius: round(radius),
  fillRule: 'evenodd',
})

/** The radii go clockwise from the top left. */
export function rectangle({ width, height }: Box, radii: number[] = []): Shape {
  const points: Point[] = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ]
  const corners = points.map((at, place) => ({ at, radius: radii[place] }))
  const radius = Math.min(Math.max(0, ...radii), width / 2, height / 2)
  return shapeOf('rectangle', pathThrough(corners, true), radius)
}

export function oval({ width, height }: Box): Shape {
  const [x, y] = [round(width / 2), round(height / 2)]
  const path = `M0 ${y}A${x} ${y} 0 1 1 ${x * 2} ${y}A${x} ${y} 0 1 1 0 ${y}Z`
  return shapeOf('oval', path, Math.min(x, y))
}
