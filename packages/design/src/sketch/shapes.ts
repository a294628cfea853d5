import {
  IDENTITY,
  matrixOf,
  multiply,
  pathThrough,
  rectangle,
  type Matrix,
  type Point,
} from '../geometry'
import type { Box, Layer, Shape } from '../types'
import { round, toNumber } from '../values'
import { frameOf, resized } from './resize'
import { pointOf } from './paints'
import type { SketchLayer } from './types'

const outlineOf = (layer: SketchLayer): Pick<SketchLayer, 'points' | 'isClosed'> =>
  layer.path ?? layer

export const turnOf = (layer: SketchLayer): Pick<Layer, 'rotation' | 'flipX' | 'flipY'> => ({
  rotation: -toNumber(layer.rotation) || 0,
  flipX: !!layer.isFlippedHorizontal,
  flipY: !!layer.isFlippedVertical,
})

function pathOf(layer: SketchLayer, frame: Box, scale: number, matrix: Matrix): string {
  const { points = [], isClosed } = outlineOf(layer)
  const place = (text: string): Point => {
    const [x, y] = pointOf(text)
    return [x * frame.width, y * frame.height]
  }
  const corners = points.map((point) => ({
    at: place(point.point),
    before: point.hasCurveTo ? place(point.curveTo) : undefined,
    after: point.hasCurveFrom ? place(point.curveFrom) : undefined,
    radius: toNumber(point.cornerRadius) * scale,
  }))
  return pathThrough(corners, !!isClosed, matrix)
}

const OPERATIONS = ['add', 'subtract', 'intersect'] as const
const shownIn = ({ layers = [] }: SketchLayer): SketchLayer[] =>
  layers.filter(({ isVisible }) => isVisible !== false)

function partsOf(layer: SketchLayer, frame: Box, scale: number, matrix: Matrix): Shape['parts'] {
  if (!layer.layers) return [{ path: pathOf(layer, frame, scale, matrix), operation: 'add' }]
  const parts: Shape['parts'] = []
  for (const child of shownIn(layer)) {
    const own = resized(child, { before: frameOf(layer, scale), now: frame, scale })
    const inner = partsOf(
      child,
      own,
      scale,
      multiply(matrix, matrixOf({ frame: own, ...turnOf(child) })),
    )
    const operation = parts.length ? OPERATIONS[toNumber(child.booleanOperation, -1)] : 'add'
    const path = inner.map((part) => part.path).join('')
    // With no operation, or with "difference", the even-odd rule does the work.
    if (!operation) parts.at(-1)!.path += path
    else if (operation === 'add') parts.push(...inner)
    else parts.push({ path, operation })
  }
  return parts
}

/** Many rectangles are stored as plain paths, and old files wrap each shape in a group. */
function formOf(layer: SketchLayer): Pick<Shape, 'form' | 'radius'> {
  const inner = shownIn(layer)
  if (inner.length === 1 && !(toNumber(inner[0].rotation) % 90)) return formOf(inner[0])
  const { points = [] } = outlineOf(layer)
  const radius = points.reduce((most, point) => Math.max(most, toNumber(point.cornerRadius)), 0)
  if (layer._class === 'oval' && points.length === 4) return { form: 'oval', radius: Infinity }
  const corners = new Set(points.map(({ point }) => pointOf(point).map(round).join()))
  const isSquare =
    points.length === 4 && ['0,0', '1,0', '1,1', '0,1'].every((at) => corners.has(at))
  return { form: isSquare ? 'rectangle' : 'path', radius }
}

export function shapeOf(layer: SketchLayer, frame: Box, scale: number): Shape {
  if (layer._class === 'rectangle' && !outlineOf(layer).points?.length) return rectangle(frame)
  const { form, radius } = formOf(layer)
  return {
    form,
    parts: partsOf(layer, frame, scale, IDENTITY),
    radius: round(Math.min(radius * scale, frame.width / 2, frame.height / 2)),
    fillRule: layer.style?.windingRule === 0 ? 'nonzero' : 'evenodd',
  }
}
