import { layOutText, stretchOf } from '../text-layout'
import type { Box, Color, Font, Layer, Paint, Text, TextRun } from '../types'
import { toColor, toNumber, toText } from '../values'
import type { FigmaColor, FigmaNode, FigmaPaint, TypeStyle } from './types'

const colorOf = (color?: FigmaColor, opacity?: number): Color =>
  toColor(color?.r, color?.g, color?.b, toNumber(color?.a, 1) * toNumber(opacity, 1))

const shown = <T extends FigmaPaint>(list: T[] = []): T[] =>
  list.filter((each) => each.visible !== false)

function paintOf({ type, opacity, ...paint }: FigmaPaint): Paint[] {
  if (type === 'SOLID') return [{ type: 'color', color: colorOf(paint.color, opacity) }]
  if (type === 'IMAGE')
    return [
      {
        type: 'image',
        image: toText(paint.imageRef),
        fit: paint.scaleMode === 'FIT' ? 'contain' : 'cover',
      },
    ]
  const [from, to] = (paint.gradientHandlePositions ?? []).map(({ x, y }): [number, number] => [
    toNumber(x),
    toNumber(y),
  ])
  if (!to) return []
  const stops = (paint.gradientStops ?? []).map(({ position, color }) => ({
    at: toNumber(position),
    color: colorOf(color, opacity),
  }))
  return [{ type: type === 'GRADIENT_LINEAR' ? 'linear' : 'radial', from, to, stops }]
}

export function styleOf(
  node: FigmaNode,
): Pick<Layer, 'fills' | 'strokes' | 'shadows' | 'opacity' | 'blur'> {
  const effects = shown(node.effects)
  const dashes = node.strokeDashes?.map((each) => toNumber(each))
  const position =
    node.strokeAlign === 'INSIDE' ? 'inside' : node.strokeAlign === 'OUTSIDE' ? 'outside' : 'center'
  return {
    fills: shown(node.fills).flatMap(paintOf),
    strokes: shown(node.strokes)
      .flatMap(paintOf)
      .map((paint) => ({ paint, width: toNumber(node.strokeWeight, 1), position, dashes })),
    shadows: effects
      .filter(({ type }) => type === 'DROP_SHADOW' || type === 'INNER_SHADOW')
      .map(({ type, color, offset, radius, spread }) => ({
        color: colorOf(color),
        x: toNumber(offset?.x),
        y: toNumber(offset?.y),
        blur: toNumber(radius),
        spread: toNumber(spread),
        isInner: type === 'INNER_SHADOW',
      })),
    opacity: toNumber(node.opacity, 1),
    blur: toNumber(effects.find(({ type }) => type === 'LAYER_BLUR')?.radius) / 2,
  }
}

function fontOf(style: TypeStyle): Font {
  const fill = shown(style.fills).at(-1)
  const { textDecoration } = style
  return {
    family: toText(style.fontFamily),
    size: toNumber(style.fontSize, 12),
    weight: toNumber(style.fontWeight, 400),
    color: colorOf(fill?.color ?? fill?.gradientStops?.[0]?.color, fill ? fill.opacity : 0),
    isItalic: !!style.italic || undefined,
    decoration:
      textDecoration === 'UNDERLINE'
        ? 'underline'
        : textDecoration === 'STRIKETHROUGH'
          ? 'line-through'
          : undefined,
    letterSpacing: toNumber(style.letterSpacing) || undefined,
    lineHeight: toNumber(style.lineHeightPx) || undefined,
  }
}

export function textOf(node: FigmaNode, frame: Box): Text {
  const { style = {}, characterStyleOverrides: marks = [] } = node
  const characters = toText(node.characters)
  const runs: TextRun[] = []
  for (let start = 0, end = 1; start < characters.length || !runs.length; start = end++) {
    while (end < characters.length && (marks[end] ?? 0) === (marks[start] ?? 0)) end++
    const own = { fills: node.fills, ...style, ...node.styleOverrideTable?.[marks[start]] }
    const text = characters.slice(start, end)
    const cased =
      own.textCase === 'UPPER'
        ? text.toUpperCase()
        : own.textCase === 'LOWER'
          ? text.toLowerCase()
          : text
    runs.push({ text: cased, font: fontOf(own) })
  }
  const wraps = style.textAutoResize !== 'WIDTH_AND_HEIGHT'
  const { textAlignHorizontal: across, textAlignVertical: down } = style
  return layOutText(
    {
      runs,
      align: across === 'CENTER' ? 'center' : across === 'RIGHT' ? 'right' : 'left',
      vertical: down === 'CENTER' ? 0.5 : +(down === 'BOTTOM'),
      wraps,
      stretch: wraps ? 1 : stretchOf(runs, frame.width),
    },
    frame,
  )
}
