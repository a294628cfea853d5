import type { Box, Design, Layer, Paint, Shape, Stroke } from '../types'
import { round } from '../values'
import { tag, type Definitions } from './markup'

export interface Canvas {
  defs: Definitions
  images: Design['images']
}

const MISSING_IMAGE = '#c9ced6'
const FITS = { cover: 'xMidYMid slice', contain: 'xMidYMid', stretch: 'none' }

export const outlineOf = ({ parts }: Shape): string => parts.map(({ path }) => path).join('')

function paintOf(paint: Paint, frame: Box, { defs, images }: Canvas): string {
  if (paint.type === 'color') return paint.color
  const [width, height] = [round(frame.width), round(frame.height)]
  if (paint.type === 'image') {
    if (!Object.hasOwn(images, paint.image)) return MISSING_IMAGE
    const size = { width: '100%', height: '100%' }
    const image = tag('image', {
      href: images[paint.image],
      ...size,
      preserveAspectRatio: FITS[paint.fit],
    })
    // A symbol takes the size of each use, so a picture is written once for all its sizes.
    const use = tag('use', { href: `#${defs.add('symbol', {}, image)}`, width, height })
    return defs.url('pattern', { patternUnits: 'userSpaceOnUse', width, height }, use)
  }
  const [[x1, y1], [x2, y2]] = [paint.from, paint.to].map(([x, y]) => [
    round(x * width),
    round(y * height),
  ])
  const stops = paint.stops.map(({ at, color }) => tag('stop', { offset: at, 'stop-color': color }))
  const place =
    paint.type === 'linear'
      ? { x1, y1, x2, y2 }
      : { cx: x1, cy: y1, r: round(Math.hypot(x2 - x1, y2 - y1)) }
  return defs.url(
    `${paint.type}Gradient`,
    { gradientUnits: 'userSpaceOnUse', ...place },
    stops.join(''),
  )
}

const around = ({ width, height }: Box, margin: number): Record<string, number> => ({
  x: -margin,
  y: -margin,
  width: round(width + margin * 2),
  height: round(height + margin * 2),
})

/** White where the combined parts are, or with `isInverse` where they are not. */
function maskOf(
  { shape, frame }: Layer,
  defs: Definitions,
  margin: number,
  isInverse = false,
): string {
  const [inside, outside] = isInverse ? ['#000', '#fff'] : ['#fff', '#000']
  const rule = shape!.fillRule
  const content = shape!.parts.reduce((before, { path: d, operation }) => {
    if (operation !== 'intersect')
      return (
        before + tag('path', { d, fill: operation === 'add' ? inside : outside, 'fill-rule': rule })
      )
    const clip = defs.url('clipPath', {}, tag('path', { d, 'clip-rule': rule }))
    return tag('g', { 'clip-path': clip }, before)
  }, '')
  const area = around(frame, margin)
  return defs.url(
    'mask',
    { maskUnits: 'userSpaceOnUse', ...area },
    tag('rect', { ...area, fill: outside }) + content,
  )
}

export const clipOf = (shape: Shape, defs: Definitions, transform?: string): string =>
  defs.url(
    'clipPath',
    {},
    tag('path', { d: outlineOf(shape), 'clip-rule': shape.fillRule, transform }),
  )

export function drawFills(layer: Layer, canvas: Canvas): string {
  const { shape, frame } = layer
  return layer.fills
    .map((paint) => {
      const fill = paintOf(paint, frame, canvas)
      return shape!.parts.length > 1
        ? tag('rect', { ...around(frame, 0), fill, mask: maskOf(layer, canvas.defs, 1) })
        : tag('path', { d: outlineOf(shape!), fill, 'fill-rule': shape!.fillRule })
    })
    .join('')
}

/** SVG strokes on the line only. One on a side of it is twice as wide, with the other half cut away. */
export function drawStrokes(layer: Layer, canvas: Canvas): string {
  function draw({ paint, width, position, dashes }: Stroke): string {
    const d = outlineOf(layer.shape!)
    const side = /z\s*$/i.test(d) ? position : 'center'
    return tag('path', {
      d,
      fill: 'none',
      stroke: paintOf(paint, layer.frame, canvas),
      'stroke-width': side === 'center' ? width : width * 2,
      'stroke-dasharray': dashes?.join(' '),
      'clip-path': side === 'inside' && clipOf(layer.shape!, canvas.defs),
      mask: side === 'outside' && maskOf(layer, canvas.defs, width * 2, true),
    })
  }
  return layer.strokes.map(draw).join('')
}
