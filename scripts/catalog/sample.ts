// A small design in Figma's format, drawn as a designer would: near the real components, with other words.
type Node = Record<string, unknown> & { absoluteBoundingBox: Record<string, number> }
type Frame = [x: number, y: number, width: number, height: number]

const [INK, MUTED, LINE, BORDER, BLUE, WHITE] = [
  '1f2430',
  '646c7c',
  'e0e3e9',
  '8f96a5',
  '3d5cdb',
  'ffffff',
]
let count = 0

function paint(hex?: string): object[] {
  const [r, g, b] = hex?.match(/../g)?.map((part) => parseInt(part, 16) / 255) ?? []
  return hex ? [{ type: 'SOLID', color: { r, g, b, a: 1 } }] : []
}

const node = (type: string, name: string, [x, y, width, height]: Frame, more: object): Node => ({
  id: `1:${++count}`,
  name,
  type,
  absoluteBoundingBox: { x, y, width, height },
  ...more,
})

const box = (frame: Frame, fill?: string, stroke?: string, cornerRadius = 8): Node =>
  node('RECTANGLE', 'Rectangle', frame, {
    fills: paint(fill),
    strokes: paint(stroke),
    strokeAlign: 'INSIDE',
    cornerRadius,
  })

const text = (
  characters: string,
  x: number,
  y: number,
  color = INK,
  fontWeight = 400,
  fontSize = 14,
): Node =>
  node('TEXT', characters, [x, y, Math.ceil(characters.length * fontSize * 0.54), 20], {
    characters,
    fills: paint(color),
    style: {
      fontFamily: 'Inter',
      fontSize,
      fontWeight,
      lineHeightPx: 20,
      textAutoResize: 'WIDTH_AND_HEIGHT',
    },
  })

const icon = (path: string, x: number, y: number, color = MUTED): Node =>
  node('VECTOR', 'Vector', [x, y, 14, 14], {
    strokes: paint(color),
    strokeWeight: 1.5,
    fillGeometry: [{ path }],
  })

const LEFT = 'M9 3L5 7L9 11'
const RIGHT = 'M5 3L9 7L5 11'
const DOWN = 'M3 5L7 9L11 5'

function group(name: string, children: Node[]): Node {
  const boxes = children.map(({ absoluteBoundingBox }) => absoluteBoundingBox)
  const [x, y] = ['x', 'y'].map((side) => Math.min(...boxes.map((each) => each[side])))
  const right = Math.max(...boxes.map((each) => each.x + each.width))
  const bottom = Math.max(...boxes.map((each) => each.y + each.height))
  return node('GROUP', name, [x, y, right - x, bottom - y], { children })
}

const field = (label: string, hint: string, x: number, y: number, width: number): Node[] => [
  text(label, x, y, INK, 500),
  box([x, y + 26, width, 36], WHITE, BORDER),
  text(hint, x + 12, y + 34, MUTED),
]

const search = group('Filters', [
  ...field('Title', 'Any title', 32, 88, 240),
  ...field('Shelf', 'Every shelf', 288, 88, 240),
  icon(DOWN, 502, 125),
  ...field('Lent', 'From', 544, 88, 280),
  text('–', 668, 122, MUTED),
  text('Until', 712, 122, MUTED),
  icon('M1 3H13V13H1ZM1 6H13', 800, 125),
  box([840, 114, 78, 36], 'ebeffb', 'a9b6ee'),
  text('Apply', 860, 122, BLUE, 500),
  box([926, 114, 70, 36], WHITE, BORDER),
  text('Clear', 942, 122, INK, 500),
])

const books = ['Joinery', 'Old timber', 'Sharp tools', 'Chairs', 'Finishes']
const table = group('List', [
  box([32, 184, 964, 44], 'f3f4f7', undefined, 0),
  ...['Title', 'Shelf', 'Copies', 'Since'].map((each, at) =>
    text(each, 92 + at * 230, 196, INK, 600),
  ),
  box([47, 197, 18, 18], WHITE, BORDER, 4),
  ...books.flatMap((title, row) => [
    box([47, 241 + row * 44, 18, 18], WHITE, BORDER, 4),
    ...[title, `Shelf ${row + 1}`, `${row * 7 + 3}`, `200${row}`].map((each, at) =>
      text(each, 92 + at * 230, 240 + row * 44),
    ),
    box([32, 271 + row * 44, 964, 1], LINE, undefined, 0),
  ]),
])

const pages = group('Pages', [
  icon(LEFT, 41, 481),
  box([68, 472, 32, 32], BLUE),
  ...[1, 2, 3, 4, 5, 6, 7].flatMap((page) => [
    ...(page > 1 ? [box([32 + page * 36, 472, 32, 32], 'f3f4f7')] : []),
    text(`${page}`, 44 + page * 36, 478, page > 1 ? INK : WHITE),
  ]),
  icon(RIGHT, 329, 481),
])

const notice = group('Notice', [
  box([32, 536, 600, 68], 'fef7eb', 'd9b98c'),
  icon('M7 1L1 13H13ZM7 6V9', 48, 551, '8a5600'),
  text('Three books are overdue', 72, 548, INK, 600),
  text('Send a reminder before the library closes on Friday.', 72, 572),
  icon('M3 3L11 11M11 3L3 11', 604, 551),
])

const action = group('Action', [
  box([880, 24, 116, 36], BLUE),
  text('Lend a book', 896, 32, WHITE, 500),
])

const screen = node('FRAME', 'Library', [0, 0, 1028, 636], {
  fills: paint(WHITE),
  children: [text('Books', 32, 32, INK, 600, 20), action, search, table, pages, notice],
})

export const sample = {
  name: 'Sample',
  document: {
    type: 'DOCUMENT',
    children: [{ id: '0:1', name: 'Sample', type: 'CANVAS', children: [screen] }],
  },
}
