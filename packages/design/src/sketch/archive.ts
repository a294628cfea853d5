// Up to format 101, a text is a keyed archive of Cocoa's, in a binary property list.
import { parseBuffer } from 'bplist-parser'
import type { AttributedString, Attributes, SketchColor } from './types'

type Fields = Record<string, unknown>

function unarchive(base64: string): Fields {
  const [{ $objects, $top }] = parseBuffer(Buffer.from(base64, 'base64')) as [
    { $objects: unknown[]; $top: Fields },
  ]
  const done = new Map<number, unknown>()
  function resolve(value: unknown): unknown {
    if (!value || typeof value !== 'object' || ArrayBuffer.isView(value)) return value
    if (Array.isArray(value)) return value.map(resolve)
    if ('UID' in value) {
      const at = value.UID as number
      if (!done.has(at)) done.set(at, undefined).set(at, resolve($objects[at]))
      return done.get(at)
    }
    const fields = Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, resolve(each)]),
    )
    const [keys, items] = [fields['NS.keys'] as string[], fields['NS.objects'] as unknown[]]
    if (keys) return Object.fromEntries(keys.map((key, at) => [key, items[at]]))
    return items ?? fields['NS.string'] ?? fields['NS.data'] ?? fields
  }
  return resolve($top.root) as Fields
}

function colorIn({ NSRGB, NSWhite, NSCMYK }: Fields): SketchColor {
  const parts = `${NSRGB ?? NSWhite ?? NSCMYK ?? 0}`.match(/[\d.]+/g)!.map(Number)
  if (NSRGB) return { red: parts[0], green: parts[1], blue: parts[2], alpha: parts[3] ?? 1 }
  const [red, green, blue] = [0, 1, 2].map((at) =>
    NSCMYK ? (1 - parts[at]) * (1 - parts[3]) : parts[0],
  )
  return { red, green, blue, alpha: parts[NSCMYK ? 4 : 1] ?? 1 }
}

function attributesIn(fields: Fields): Attributes {
  const font = (fields.MSAttributedStringFontAttribute as Fields)
    ?.NSFontDescriptorAttributes as Fields
  const paragraph = fields.NSParagraphStyle as Fields | undefined
  return {
    MSAttributedStringFontAttribute: {
      attributes: {
        name: font?.NSFontNameAttribute as string,
        size: font?.NSFontSizeAttribute as number,
      },
    },
    MSAttributedStringColorAttribute:
      (fields.MSAttributedStringColorDictionaryAttribute as SketchColor) ??
      colorIn((fields.NSColor as Fields) ?? {}),
    MSAttributedStringTextTransformAttribute:
      fields.MSAttributedStringTextTransformAttribute as number,
    paragraphStyle: {
      alignment: paragraph?.NSAlignment as number,
      maximumLineHeight: paragraph?.NSMaxLineHeight as number,
    },
    kerning: fields.NSKern as number,
    underlineStyle: fields.NSUnderline as number,
  }
}

/** Seven bits a byte, the lowest first. */
function varints(bytes: Uint8Array): number[] {
  const numbers: number[] = []
  let [value, shift] = [0, 0]
  for (const byte of bytes) {
    value += (byte & 0x7f) * 2 ** shift
    shift += 7
    if (byte & 0x80) continue
    numbers.push(value)
    ;[value, shift] = [0, 0]
  }
  return numbers
}

/** As newer files have it. */
export function fromArchive(base64: string): AttributedString {
  const { NSString, NSAttributes = {}, NSAttributeInfo } = unarchive(base64)
  const string = typeof NSString === 'string' ? NSString : ''
  const all = ([NSAttributes].flat() as Fields[]).map(attributesIn)
  // Pairs of a run's length and the number of its attributes.
  const pairs = ArrayBuffer.isView(NSAttributeInfo)
    ? varints(NSAttributeInfo as Uint8Array)
    : [string.length, 0]
  const attributes: AttributedString['attributes'] = []
  for (let at = 0, location = 0; at < pairs.length; location += pairs[at], at += 2)
    attributes.push({ location, length: pairs[at], attributes: all[pairs[at + 1]] ?? {} })
  return { string, attributes }
}
