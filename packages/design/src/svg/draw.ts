import { boundsOf, matrixOf, rectangle } from '../geometry'
import { boxAround } from '../tree'
import type { Box, Design, Font, Layer, Text } from '../types'
import { round } from '../values'
import { filterOf } from './effects'
import { Definitions, escapeXml, tag } from './markup'
import { clipOf, drawFills, drawStrokes, type Canvas } from './shapes'

export interface SvgOptions {
  /** The part of the page that shows. By default, the box around the layers. */
  region?: Box
  /** Starts every id, so that several drawings can stand in one HTML page. */
  idPrefix?: string
}

function familyOf({ family }: Font): string {
  const name = family.replace(/[^\p{L}\p{N} ]/gu, '')
  const isSerif =
    /serif|times|georgia|garamond|merriweather|song/i.test(name) && !/sans/i.test(name)
  const generic = /mono|courier|code/i.test(name)
    ? 'monospace'
    : isSerif
      ? 'serif'
      : 'Arial,sans-serif'
  return name ? `'${name}',${generic}` : generic
}

/** Each line is held to its width, so that another font keeps to the design's room. */
const drawText = ({ lines }: Text): string =>
  lines
    .map(({ x, baseline, width, runs }) => {
      const spans = runs
        .filter(({ text }) => text)
        .map(({ text, font }) =>
          tag(
            'tspan',
            {
              fill: font.color,
              'font-family': familyOf(font),
              'font-size': font.size,
              'font-weight': font.weight !== 400 && font.weight,
              'font-style': font.isItalic && 'italic',
              'text-decoration': font.decoration,
              'letter-spacing': font.letterSpacing,
            },
            escapeXml(text),
          ),
        )
      const place = { x, y: baseline, textLength: width, lengthAdjust: 'spacingAndGlyphs' }
      return tag('text', { ...place, 'xml:space': 'preserve' }, spans.join(''))
    })
    .join('')

function transformOf(layer: Layer): string | undefined {
  const matrix = matrixOf(layer)
  if (layer.rotation || layer.flipX || layer.flipY)
    return `matrix(${matrix.map((each) => +each.toFixed(5)).join(' ')})`
  const [x, y] = matrix.slice(4).map(round)
  return x || y ? `translate(${x} ${y})` : undefined
}

function drawLayer(layer: Layer, canvas: Canvas): string {
  if (layer.opacity <= 0) return ''
  const { shape, text } = layer
  let inside = text ? drawText(text) : drawLayers(layer.children, canvas)
  if (inside && shape && layer.clips)
    inside = tag('g', { 'clip-path': clipOf(shape, canvas.defs) }, inside)
  const content = shape ? drawFills(layer, canvas) + inside + drawStrokes(layer, canvas) : inside
  if (!content) return ''
  const [transform, filter] = [transformOf(layer), filterOf(layer, canvas.defs)]
  const opacity = layer.opacity < 1 && round(layer.opacity)
  return transform || filter || opacity
    ? tag('g', { transform, filter, opacity }, content)
    : content
}

function drawLayers(layers: readonly Layer[], canvas: Canvas): string {
  let [markup, isMasked] = ['', false]
  for (const layer of layers) {
    if (layer.mask && isMasked) markup += '</g>'
    markup += drawLayer(layer, canvas)
    if (layer.mask) isMasked = layer.mask === 'starts'
    if (layer.mask === 'starts') {
      const clip = clipOf(layer.shape ?? rectangle(layer.frame), canvas.defs, transformOf(layer))
      markup += `<g clip-path="${escapeXml(clip)}">`
    }
  }
  return isMasked ? `${markup}</g>` : markup
}

/** Draws layers that are siblings, such as those of a page, or one from anywhere in the design. */
export function toSvg(design: Design, layers: readonly Layer[], options: SvgOptions = {}): string {
  const { x, y, width, height } = options.region ?? boxAround(layers)
  const canvas = { defs: new Definitions(options.idPrefix ?? 'd'), images: design.images }
  // Their parents are not drawn, but put them where they are.
  const [first] = layers
  const own = first && boundsOf(matrixOf(first), { ...first.frame, x: 0, y: 0 })
  const shift = own
    ? `translate(${round(first.box.x - own.x - x)} ${round(first.box.y - own.y - y)})`
    : undefined
  const content = tag('g', { transform: shift }, drawLayers(layers, canvas))
  return tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width: round(width),
      height: round(height),
      viewBox: `0 0 ${round(width)} ${round(height)}`,
    },
    `${canvas.defs}${content}`,
  )
}
