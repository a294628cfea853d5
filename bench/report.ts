import type { Timings } from './browser'
import type { Sizes } from './sizes'

export const PEERS = ['Element Plus', 'Naive UI', 'Vant']
export const FLOOR = 'Plain Vue'
const LIBRARIES = ['Mortise', ...PEERS, FLOOR]
export const OVERLAY_LIBRARIES = ['Mortise', 'Element Plus', 'Naive UI', FLOOR]

const OVERLAY_ROWS = [
  { run: 'dialog', key: 'openDialog.all', title: 'Open a dialog over 10,000 elements, ms' },
  { run: 'dialog', key: 'closeDialog.all', title: 'Close it, ms' },
  { run: 'tooltips', key: 'mount.all', title: 'Mount 1,000 closed tooltips, ms' },
  { run: 'tooltips', key: 'heap', title: 'Their heap, MB' },
]

export const PICKER_LIBRARIES = ['Mortise', 'Element Plus', 'Naive UI']

const TREE_ROWS = [
  { run: 'tree', key: 'mount.all', title: 'Open a tree of 10,000 nodes, ms' },
  { run: 'tree', key: 'checkAll.all', title: 'Check them all, ms' },
  { run: 'tree', key: 'filterTree.all', title: 'Filter them, ms' },
]
const PICKER_ROWS = [
  { run: 'dates', key: 'mount.all', title: 'Mount 200 closed date pickers, ms' },
  ...TREE_ROWS,
]

const ROWS = [
  { key: 'mount', title: 'Mount, ms' },
  { key: 'check', title: 'Check all and show 1,000 errors, ms' },
  { key: 'keystroke', title: 'One keystroke, ms' },
  { key: 'heap', title: 'Heap, MB' },
]

export interface Results {
  /** Medians, by the name of the run. */
  timings: Record<string, Timings>
  sizes: Sizes
  parts: Sizes
  /** What a date picker adds to the login form. */
  datePickers: Sizes
  machine: string
}

const figure = (value: number): string =>
  value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: value < 10 ? 2 : 3 } : { maximumFractionDigits: 0 },
  )
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

export function toMarkdown({ timings, sizes, parts, datePickers, machine }: Results): string {
  const own = timings.Mortise
  const peers = ROWS.map(({ key, title }) => {
    const share = own[key] / Math.min(...PEERS.map((name) => timings[name][key]))
    const figures = LIBRARIES.map((name) => figure(timings[name][key]))
    return [title, ...figures, share.toFixed(2), (own[key] / timings[FLOOR][key]).toFixed(1)]
  })
  const overlays = OVERLAY_ROWS.map(({ run, key, title }) => {
    const values = OVERLAY_LIBRARIES.map((name) => timings[`${name} ${run}`][key])
    return [title, ...values.map(figure), (values[0] / Math.min(...values.slice(1, -1))).toFixed(2)]
  })
  const besidePeers = (title: string, [own, ...others]: number[]): string[] => [
    title,
    ...[own, ...others].map(figure),
    (own / Math.min(...others)).toFixed(2),
  ]
  const pickers = PICKER_ROWS.map(({ run, key, title }) =>
    besidePeers(
      title,
      PICKER_LIBRARIES.map((name) => timings[`${name} ${run}`][key]),
    ),
  )
  pickers.push(
    besidePeers(
      'A date picker adds, kB',
      PICKER_LIBRARIES.map((name) => datePickers[name]),
    ),
  )
  const treeGrowth = TREE_ROWS.map(({ key, title }) => [
    title.replace('10,000', '100,000'),
    figure(timings.largeTree[key]),
    (timings.largeTree[key] / timings['Mortise tree'][key]).toFixed(1),
  ])
  const growth = ['mount', 'check', 'reset', 'unmount', 'keystroke'].map((key) => [
    key,
    figure(own[key]),
    figure(timings.large[key]),
    (timings.large[key] / own[key]).toFixed(1),
  ])
  const others = [
    ['A list of 500 rows: insert at the top', timings.rows.insert],
    ['The same: move the first row to the end', timings.rows.move],
    ['A JSON form of 500 fields: mount', timings.json.mount],
    ['The same: check all', timings.json.check],
    ['The same: one keystroke', timings.json.keystroke],
    ['A select with 10,000 options: open', timings.select.open],
    ['The same: filter', timings.select.filter],
  ] as const

  return [
    machine,
    '![The tables below as bars](images/benchmark.svg)',
    table(['1,000 fields', ...LIBRARIES, 'Of the best peer', 'Times plain Vue'], peers),
    table(['With style, layout and paint', ...OVERLAY_LIBRARIES, 'Of the best peer'], overlays),
    table(['With style, layout and paint', ...PICKER_LIBRARIES, 'Of the best peer'], pickers),
    table(['Mortise', 'ms', 'Times 10,000 nodes'], treeGrowth),
    table(
      ['', ...Object.keys(sizes)],
      [['Login form, kB', ...Object.values(sizes).map((size) => size.toFixed(1))]],
    ),
    table(
      ['Parts of Mortise’s login form', 'kB'],
      Object.entries(parts).map(([name, size]) => [name, size.toFixed(1)]),
    ),
    table(['Mortise, ms', '1,000 fields', '10,000 fields', 'Times'], growth),
    table(
      ['Mortise', 'ms'],
      others.map(([title, value]) => [title, figure(value)]),
    ),
  ].join('\n\n')
}

export function toHeadline({ timings, sizes }: Results): string {
  const names = ['Mortise', ...PEERS]
  const rows = ROWS.map(({ key, title }) => [
    title,
    ...names.map((name) => figure(timings[name][key])),
  ])
  return table(
    ['1,000 fields', ...names],
    [...rows, ['A login form, gzipped, kB', ...names.map((name) => sizes[name].toFixed(1))]],
  )
}

export function toChart({ timings, sizes }: Results): string {
  const panels = [
    ...ROWS.map(({ key, title }) => ({
      title,
      bars: LIBRARIES.map((name) => [name, timings[name][key]] as const),
    })),
    { title: 'Login form, minified and gzipped, kB', bars: Object.entries(sizes) },
  ]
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
