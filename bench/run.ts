// `yarn bench` prints the results. With `--write`, it puts them into the docs as well.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { parseArgs } from 'node:util'
import { formatted } from '../scripts/write'
import { buildPage, startRunner, type Timings } from './browser'
import {
  FLOOR,
  OVERLAY_LIBRARIES,
  PICKER_LIBRARIES,
  toChart,
  toHeadline,
  toMarkdown,
  type Results,
} from './report'
import { measureSizes } from './sizes'

const { values: args } = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '9' } },
})
const rounds = Number(args.rounds)
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds takes a whole number from 1, and got "${args.rounds}"`)

const FORM = ['check', 'keystroke']
const RUNS: Record<string, [page: string, count: number, steps: string[]]> = {
  Mortise: ['Mortise', 1000, [...FORM, 'reset', 'unmount']],
  'Element Plus': ['ElementPlus', 1000, FORM],
  'Naive UI': ['NaiveUi', 1000, FORM],
  Vant: ['Vant', 1000, FORM],
  [FLOOR]: ['PlainVue', 1000, FORM],
  large: ['Mortise', 10_000, [...FORM, 'reset', 'unmount']],
  rows: ['Rows', 500, ['insert', 'move']],
  json: ['Json', 500, FORM],
  select: ['Select', 10_000, ['open', 'filter']],
}
for (const library of OVERLAY_LIBRARIES) {
  const [page] = RUNS[library]
  RUNS[`${library} dialog`] = [`overlays/${page}Dialog`, 10_000, ['openDialog', 'closeDialog']]
  RUNS[`${library} tooltips`] = [`overlays/${page}Tooltips`, 1000, []]
}
for (const library of PICKER_LIBRARIES) {
  const [page] = RUNS[library]
  RUNS[`${library} dates`] = [`pickers/${page}Dates`, 200, []]
  RUNS[`${library} tree`] = [`pickers/${page}Tree`, 10_000, ['checkAll', 'filterTree']]
}
RUNS.largeTree = ['pickers/MortiseTree', 100_000, ['checkAll', 'filterTree']]

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]

const { sizes, parts, datePickers } = await measureSizes()
for (const page of new Set(Object.values(RUNS).map(([name]) => name))) await buildPage(page)

const runner = await startRunner()
const samples: Record<string, Timings[]> = {}
try {
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`)
    // Each round starts one further on, so that no library always follows the same other.
    const names = Object.keys(RUNS)
    for (const name of names.map((_, at) => names[(at + round) % names.length])) {
      ;(samples[name] ??= []).push(await runner.run(...RUNS[name]))
    }
  }
} finally {
  await runner.close()
}

const medians = (runs: Timings[]): Timings =>
  Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]))
const versions = Object.entries(
  JSON.parse(readFileSync('bench/package.json', 'utf8')).dependencies,
).map((pair) => pair.join(' '))
const results: Results = {
  timings: Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, medians(runs)])),
  sizes,
  parts,
  datePickers,
  machine: `Medians of ${rounds} rounds in Chromium ${runner.version}, on ${type()} with ${cpus().length} cores (${cpus()[0].model}) and ${Math.round(totalmem() / 2 ** 30)} GB. Versions: ${versions.join(', ')}.`,
}
console.log(await formatted('results.md', toMarkdown(results)))

if (args.write) {
  for (const [path, text] of Object.entries({
    'docs/performance.md': toMarkdown(results),
    'README.md': toHeadline(results),
  })) {
    const page = readFileSync(path, 'utf8').replace(
      /(?<=<!-- bench -->)[^]*(?=<!-- \/bench -->)/,
      `\n\n${text}\n\n`,
    )
    writeFileSync(path, await formatted(path, page))
  }
  writeFileSync('docs/images/benchmark.svg', toChart(results))
}
