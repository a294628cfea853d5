import { layOutText, stretchOf } from '../text-layout'
import type { Box, Color, Font, Text, TextRun } from '../types'
import { round, toNumber, toText } from '../values'
import { fromArchive } from './archive'
import { colorOf, enabled, numbersIn, tinted } from './paints'
import type { AttributedString, Attributes, SketchLayer, SketchStyle } from './types'

const WEIGHTS: [RegExp, number][] = [
  [/thin|hairline/i, 100],
  [/(extra|ultra)-?light/i, 200],
  [/light/i, 300],
  [/medium/i, 500],
  [/(semi|demi)-?bold/i, 600],
  [/(extra|ultra)-?bold/i, 800],
  [/black|heavy/i, 900],
  [/bold/i, 700],
]

function fontOf(attributes: Attributes, scale: number, color?: Color, tint?: Color): Font {
  const { name, size } = attributes.MSAttributedStringFontAttribute?.attributes ?? {}
  // A PostScript name, such as `PublicSans-BoldItalic`.
  const [family, ...rest] = toText(name).replace(/^\./, '').split('-')
  const face = rest.join('')
  const length = (value: unknown): number | undefined => round(toNumber(value) * scale) || undefined
  return {
    family: family
      .replace(/(PS)?MT$/, '')
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace('Ping Fang', 'PingFang'),
    size: length(size) ?? 12 * scale,
    weight: WEIGHTS.find(([pattern]) => pattern.test(face))?.[1] ?? 400,
    color: tinted(color ?? colorOf(attributes.MSAttributedStringColorAttribute), tint),
    isItalic: /italic|oblique|It$/i.test(face) || undefined,
    decoration: attributes.underlineStyle
      ? 'underline'
      : attributes.strikethroughStyle
        ? 'line-through'
        : undefined,
    letterSpacing: length(attributes.kerning),
    lineHeight: length(attributes.paragraphStyle?.maximumLineHeight),
  }
}

const archives = new WeakMap<object, AttributedString>()

function stringOf({ attributedString = {} }: SketchLayer): AttributedString {
  const archive = attributedString.archivedAttributedString
  if (!archive) return attributedString
  if (!archives.has(archive)) archives.set(archive, fromArchive(archive._archive))
  return archives.get(archive)!
}

export interface TextChanges {
  content?: unknown
  /** A shared style in place of its own. */
  style?: SketchStyle
  color?: Color
  tint?: Color
  scale: number
}

export function textOf(layer: SketchLayer, frame: Box, changes: TextChanges): Text {
  const { content, style, tint, scale } = changes
  const stored = stringOf(layer)
  const string = toText(stored.string)
  const fill = enabled((style ?? layer.style)?.fills).findLast(({ fillType }) => !fillType)
  const color = changes.color ?? (fill && colorOf(fill.color))

  function runOf(text: string, attributes: Attributes): TextRun {
    const transform = attributes.MSAttributedStringTextTransformAttribute
    const cased = transform === 1 ? text.toUpperCase() : transform === 2 ? text.toLowerCase() : text
    return { text: cased, font: fontOf(attributes, scale, color, tint) }
  }
  const own = stored.attributes?.[0]?.attributes ?? layer.style?.textStyle?.encodedAttributes ?? {}
  let covered = 0
  const original = stored.attributes?.length
    ? stored.attributes.map(({ length, attributes }) =>
        runOf(string.slice(covered, (covered += Math.abs(toNumber(length)))), attributes),
      )
    : [runOf(string, own)]

  const first = style?.textStyle?.encodedAttributes ?? own
  const isChanged = (typeof content === 'string' && content !== '') || first !== own
  const wraps = !!layer.textBehaviour
  const measured =
    (wraps ? (numbersIn(layer.glyphBounds)[2] ?? 0) : toNumber(layer.frame.width)) * scale
  const isOneLine =
    toNumber(layer.frame.height) * scale <
    (original[0].font.lineHeight ?? original[0].font.size) * 1.9
  const text = layOutText(
    {
      runs: isChanged ? [runOf(toText(content) || string, first)] : original,
      align:
        (['left', 'right', 'center'] as const)[toNumber(first.paragraphStyle?.alignment)] ?? 'left',
      vertical:
        layer.textBehaviour === 2 ? toNumber(layer.style?.textStyle?.verticalAlignment) / 2 : 0,
      wraps,
      stretch: isOneLine ? stretchOf(original, measured) : 1,
    },
    frame,
  )
  return toText(content) ? { ...text, original: string } : text
}
