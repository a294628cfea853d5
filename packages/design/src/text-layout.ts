// With no fonts at hand, widths are those of a typical sans-serif, scaled by what the file measured.
import type { Box, Font, Text, TextLine, TextRun } from './types'
import { round } from './values'

export interface TextSource {
  runs: TextRun[]
  align: Text['align']
  /** 0 is the top of the frame, and 1 its bottom. */
  vertical: number
  wraps: boolean
  /** How much wider its font is than the estimate. */
  stretch: number
}

const WIDE = /[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60]|\p{Extended_Pictographic}/u
const WIDTHS: [RegExp, number][] = [
  [/[ijl.,:;'’!|I]/, 0.25],
  [/[ ftr()[\]/-]/, 0.31],
  [/[mwMW@%—]/, 0.84],
  [/[A-Z]/, 0.67],
  [WIDE, 1],
]
const known = new Map<string, number>()

function shareOf(letter: string): number {
  if (!known.has(letter)) known.set(letter, WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 0.55)
  return known.get(letter)!
}

function widthOf({ text, font }: TextRun): number {
  let width = 0
  for (const letter of text) {
    const share = shareOf(letter)
    width +=
      share * font.size * (font.weight >= 600 && share < 1 ? 1.06 : 1) + (font.letterSpacing ?? 0)
  }
  return width
}

const totalOf = (runs: TextRun[]): number => runs.reduce((sum, run) => sum + widthOf(run), 0)
const heightOf = (font: Font): number => font.lineHeight || font.size * 1.25

/** From a text of one line whose true width is known. */
export function stretchOf(runs: TextRun[], width: number): number {
  const stretch = width / totalOf(runs)
  const isOneLine = !runs.some(({ text }) => /[\n\r\u2028]/.test(text))
  return isOneLine && stretch > 0.7 && stretch < 1.4 ? stretch : 1
}

/** Words with the spaces after them, line breaks, and each letter of a script with no spaces. */
const PIECES =
  /\r\n|[\n\r\u2028\u2029]|[\u2e80-\ud7ff]|[^\s\u2e80-\ud7ff-]*-?[^\S\n\r\u2028\u2029]*/g

function breakLines({ runs, wraps, stretch }: TextSource, room: number): TextRun[][] {
  const lines: TextRun[][] = [[]]
  let used = 0
  for (const { text, font } of runs) {
    for (const piece of text.match(PIECES) ?? []) {
      const isBreak = /^[\n\r\u2028\u2029]/.test(piece)
      const needed = widthOf({ text: piece.trimEnd(), font }) * stretch
      // A little over is taken for an error of the estimate.
      if (isBreak || (wraps && used && needed && used + needed > room * 1.03)) {
        lines.push([{ text: '', font }])
        used = 0
      }
      if (isBreak) continue
      const [line, last] = [lines.at(-1)!, lines.at(-1)!.at(-1)]
      if (last?.font === font) last.text += piece
      else line.push({ text: piece, font })
      used += widthOf({ text: piece, font }) * stretch
    }
  }
  return lines
}

export function layOutText(source: TextSource, frame: Box): Text {
  const { runs, align } = source
  // A frame with room for one line holds one, whatever the estimate says.
  const isTight =
    frame.height < heightOf(runs[0].font) * 1.5 &&
    totalOf(runs) * source.stretch < frame.width * 1.25
  let y = 0
  const lines = breakLines({ ...source, wraps: source.wraps && !isTight }, frame.width).map(
    (line): TextLine => {
      const { font } = line.reduce(
        (a, b) => (b.font.size > a.font.size ? b : a),
        line[0] ?? runs[0],
      )
      if (line.length) line.at(-1)!.text = line.at(-1)!.text.trimEnd()
      const natural = totalOf(line) * source.stretch
      const width =
        source.wraps && natural < frame.width * 1.25 ? Math.min(natural, frame.width) : natural
      const [top, height] = [y, heightOf(font)]
      y += height
      const x = (frame.width - width) * { left: 0, center: 0.5, right: 1 }[align]
      const baseline = top + height / 2 + font.size * 0.35
      return {
        x: round(x),
        y: top,
        width: round(width),
        height: round(height),
        baseline,
        runs: line,
      }
    },
  )
  const down = (frame.height - y) * source.vertical
  return {
    content: runs.map(({ text }) => text).join(''),
    font: runs[0].font,
    align,
    lines: lines
      .filter(({ width }) => width > 0)
      .map((line) => ({ ...line, y: round(line.y + down), baseline: round(line.baseline + down) })),
  }
}
