// Small designs, written as Sketch and Figma write them.
import { crc32, deflateRawSync } from 'node:zlib'

export function zip(entries: Record<string, Buffer>, claimed?: number): Buffer {
  const [bodies, directory]: Buffer[][] = [[], []]
  let at = 0
  for (const [name, data] of Object.entries(entries)) {
    const packed = deflateRawSync(data, { level: 1 })
    const facts = Buffer.alloc(26)
    facts.writeUInt16LE(8, 4)
    ;[crc32(data), packed.length, claimed ?? data.length].forEach((value, place) =>
      facts.writeUInt32LE(value, 10 + place * 4),
    )
    facts.writeUInt16LE(name.length, 22)
    const rest = Buffer.alloc(14)
    rest.writeUInt32LE(at, 10)
    bodies.push(Buffer.concat([Buffer.from('PK\x03\x04'), facts, Buffer.from(name), packed]))
    directory.push(Buffer.concat([Buffer.from('PK\x01\x02\0\0'), facts, rest, Buffer.from(name)]))
    at += bodies.at(-1)!.length
  }
  const end = Buffer.concat([Buffer.from('PK\x05\x06'), Buffer.alloc(18)])
  end.writeUInt32LE(at, 16)
  return Buffer.concat([...bodies, ...directory, end])
}

const json = (value: unknown) => Buffer.from(JSON.stringify(value))

export const sketch = (layers: object[], document = {}, files = {}) =>
  zip({
    'document.json': json({ pages: [{ _ref: 'pages/p' }], ...document }),
    'pages/p.json': json({ do_objectID: 'p', name: 'Page', layers }),
    ...files,
  })

export const layer = (_class: string, id: string, [x, y, width, height]: number[], more = {}) => ({
  _class,
  do_objectID: id,
  name: id,
  frame: { x, y, width, height },
  ...more,
})

export const rgb = (red: number, green: number, blue: number, alpha = 1) => ({
  red,
  green,
  blue,
  alpha,
})

export const rect = (id: string, frame: number[], color = rgb(1, 0, 0), more = {}) =>
  layer('rectangle', id, frame, {
    isClosed: true,
    points: ['{0, 0}', '{1, 0}', '{1, 1}', '{0, 1}'].map((point) => ({ point })),
    style: { fills: [{ fillType: 0, color }] },
    ...more,
  })

export const text = (id: string, frame: number[], string: string, more = {}) =>
  layer('text', id, frame, {
    attributedString: {
      string,
      attributes: [
        {
          location: 0,
          length: string.length,
          attributes: {
            MSAttributedStringFontAttribute: {
              attributes: { name: 'OpenSans-SemiBold', size: 14 },
            },
          },
        },
      ],
    },
    ...more,
  })

export const master = (id: string, size: number[], layers: object[], more = {}) =>
  layer('symbolMaster', id, [0, 1000, ...size], { symbolID: id, layers, ...more })

export const instance = (
  id: string,
  symbolID: string,
  frame: number[],
  overrides = {},
  more = {},
) =>
  layer('symbolInstance', id, frame, {
    symbolID,
    overrideValues: Object.entries(overrides).map(([overrideName, value]) => ({
      overrideName,
      value,
    })),
    ...more,
  })

export const node = (type: string, id: string, [x, y, width, height]: number[], more = {}) => ({
  type,
  id,
  name: id,
  absoluteBoundingBox: { x, y, width, height },
  ...more,
})

export const figma = (children: object[], more = {}) =>
  json({
    document: {
      type: 'DOCUMENT',
      children: [{ type: 'CANVAS', id: '0:1', name: 'Page', children }],
    },
    ...more,
  })
