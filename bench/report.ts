import type { Timings } from './browser'

export type Run = [page: string, count: number, steps: string[]]

export interface Suite {
  runs: Record<string, Run>
  /** Gets the medians, by the name of the run. */
  report(
    timings: Record<string, Timings>,
  ): Promise<{ tables: string[]; headline?: string; chart?: string }>
}

export const FLOOR = 'Plain Vue'
export const RIVALS = ['Mortise', 'Element Plus', 'Naive UI']
export const IN_FULL = 'With style, layout and paint'

/** `Naive UI` has the page `NaiveUi`. */
export const pageOf = (library: string): string => library.replace('UI', 'Ui').replace(' ', '')

export const figure = (value: number): string =>
  value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: value < 10 ? 2 : 3 } : { maximumFractionDigits: 0 },
  )

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

/** Mortise's figure first, then those of the peers, the floor's, and its share of the best peer's. */
export const besidePeers = (title: string, [own, ...peers]: number[], floor?: number): string[] => [
  title,
  ...[own, ...peers, ...(floor === undefined ? [] : [floor])].map(figure),
  (own / Math.min(...peers)).toFixed(2),
]

export function toChart(panels: { title: string; bars: [string, number][] }[]): string {
  const shapes = panels.flatMap(({ title, bars }, at) => {
    const [left, top] = [20 + (at % 2) * 400, 30 + Math.floor(at / 2) * 150]
    const most = Math.max(...bars.map(([, value]) => value))
    return [
      `<text x="${left}" y="${top}" font-weight="600">${title}</text>`,
      ...bars.map(([name, value], row) => {
        const [y, width] = [top + 10 + row * 21, Math.max(1, Math.round((value / most) * 220))]
        const bar = `<rect x="${left + 105}" y="${y}" width="${width}" height="15" rx="2" fill="${name === 'Mortise' ? '#3b5bdb' : '#b8bfcc'}"/>`
        return `<text x="${left}" y="${y + 12}">${name}</text>${bar}<text x="${left + 111 + width}" y="${y + 12}">${figure(value)}</text>`
      }),
    ]
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 485" font-family="system-ui, sans-serif" font-size="13" fill="#1c2029">
<rect width="820" height="485" rx="8" fill="#fff"/>
${shapes.join('\n')}
</svg>
`
}

export const growthRow = (title: string, small: number, large: number): string[] => [
  title,
  figure(small),
  figure(large),
  (large / small).toFixed(1),
]
