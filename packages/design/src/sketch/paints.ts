import type { Point } from '../geometry'
import type { Color, Layer, Paint } from '../types'
import { round, toColor, toNumber, toText } from '../values'
import type { Reference, SketchColor, SketchPaint, SketchShadow, SketchStyle } from './types'

export const colorOf = (color?: SketchColor, opacity = 1): Color =>
  toColor(color?.red, color?.green, color?.blue, toNumber(color?.alpha, 1) * opacity)

/** From `{0.5, 1}`, or `{{0, 0}, {1, 1}}`. */
export const numbersIn = (text: unknown): number[] =>
  (toText(text).match(/-?[\d.]+(e[+-]?\d+)?/gi) ?? []).map((each) => toNumber(+each))

export function pointOf(text: unknown): Point {
  const [x = 0, y = 0] = numbersIn(text)
  return [x, y]
}

export const enabled = <T extends SketchPaint>(list: T[] = []): T[] =>
  list.filter(({ isEnabled }) => isEnabled !== false)

export interface Painter {
  scale: number
  /** A group's fill takes the place of every colour in it. */
  tint?: Color
  useImage(reference: Reference | undefined): string
}

/** Keeps what the colour lets through. */
export const tinted = (color: Color, tint: Color | undefined): Color =>
  tint ? tint.slice(0, 7) + (color.slice(7) || tint.slice(7)) : color

function paintOf(paint: SketchPaint, { tint, useImage }: Painter): Paint[] {
  const { fillType, gradient, patternFillType } = paint
  if (fillType === 4) {
    const fit = patternFillType === 2 ? 'stretch' : patternFillType === 3 ? 'contain' : 'cover'
    return [{ type: 'image', image: useImage(paint.image), fit }]
  }
  if (fillType === 1 && gradient) {
    const opacity = toNumber(paint.contextSettings?.opacity, 1)
    const stops = gradient.stops
      .map(({ position, color }) => ({
        at: toNumber(position),
        color: tinted(colorOf(color, opacity), tint),
      }))
      .sort((a, b) => a.at - b.at)
    const type = gradient.gradientType === 1 ? 'radial' : 'linear'
    return [{ type, from: pointOf(gradient.from), to: pointOf(gradient.to), stops }]
  }
  return fillType ? [] : [{ type: 'color', color: tinted(colorOf(paint.color), tint) }]
}

const POSITIONS = ['center', 'inside', 'outside'] as const

export function styleOf(
  style: SketchStyle,
  painter: Painter,
): Pick<Layer, 'fills' | 'strokes' | 'shadows' | 'opacity' | 'blur'> {
  const length = (value: unknown): number => round(toNumber(value) * painter.scale)
  const shadowOf = (shadow: SketchShadow, isInner: boolean) => ({
    color: colorOf(shadow.color),
    x: length(shadow.offsetX),
    y: length(shadow.offsetY),
    blur: length(shadow.blurRadius),
    spread: length(shadow.spread),
    isInner,
  })
  const dashes = style.borderOptions?.dashPattern?.map(length)
  return {
    fills: enabled(style.fills).flatMap((fill) => paintOf(fill, painter)),
    strokes: enabled(style.borders).flatMap((border) =>
      paintOf(border, painter).map((paint) => ({
        paint,
        width: length(border.thickness),
        position: POSITIONS[toNumber(border.position)] ?? 'center',
        ...(dashes?.length && { dashes }),
      })),
    ),
    shadows: [
      ...enabled(style.shadows).map((each) => shadowOf(each, !!each.isInnerShadow)),
      ...enabled(style.innerShadows).map((each) => shadowOf(each, true)),
    ],
    opacity: toNumber(style.contextSettings?.opacity, 1),
    blur: style.blur?.isEnabled && !style.blur.type ? length(style.blur.radius) : 0,
  }
}
