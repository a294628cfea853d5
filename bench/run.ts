// `yarn bench` prints the results. With `--write`, it puts them into the docs as well.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { parseArgs } from 'node:util'
import { formatted } from '../scripts/write'
import { buildPage, startRunner, type Timings } from './browser'
import type { Suite } from './report'
import { forms } from './suites/forms'
import { growth } from './suites/growth'
import { json } from './suites/json'
import { lists } from './suites/lists'
import { overlays } from './suites/overlays'
import { pickers } from './suites/pickers'
import { tables } from './suites/tables'

const SUITES: Record<string, Suite> = { forms, growth, json, lists, overlays, pickers, tables }

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '5' } },
})
const rounds = Number(args.rounds)
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds takes a whole number from 1, and got "${args.rounds}"`)
const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name))
if (unknown) throw new Error(`No suite is named "${unknown}". Choose from: ${Object.keys(SUITES)}`)

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]
const medians = (runs: Timings[]): Timings =>
  Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]))

async function writeSection(path: string, name: string, text: string): Promise<void> {
  const section = new RegExp(`(?<=<!-- bench: ${name} -->)[^]*?(?=<!-- /bench -->)`)
  const page = readFileSync(path, 'utf8').replace(section, () => `\n\n${text}\n\n`)
  writeFileSync(path, await formatted(path, page))
}

for (const name of positionals.length ? positionals : Object.keys(SUITES)) {
  const { runs, report } = SUITES[name]
  for (const page of new Set(Object.values(runs).map(([page]) => page))) await buildPage(page)

  const runner = await startRunner()
  const samples: Record<string, Timings[]> = {}
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`${name}: round ${round + 1} of ${rounds}`)
      // Each round starts one further on, so that no library always follows the same other.
      const names = Object.keys(runs)
      for (const run of names.map((_, at) => names[(at + round) % names.length])) {
        ;(samples[run] ??= []).push(await runner.run(...runs[run]))
      }
    }
  } finally {
    await runner.close()
  }

  const { tables, headline, chart } = await report(
    Object.fromEntries(Object.entries(samples).map(([run, each]) => [run, medians(each)])),
  )
  const machine = `Medians of ${rounds} rounds in Chromium ${runner.version}, on ${type()} with ${cpus().length} cores (${cpus()[0].model}) and ${Math.round(totalmem() / 2 ** 30)} GB.`
  const text = [...tables, machine].join('\n\n')
  console.log(await formatted('results.md', text))
  if (!args.write) continue
  await writeSection('docs/performance.md', name, text)
  if (headline) await writeSection('README.md', name, headline)
  if (chart) writeFileSync('docs/images/benchmark.svg', chart)
}
