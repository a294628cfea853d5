import { parseArgs } from 'node:util'
import { migrate } from './migrate'
import { toText } from './text'

const HELP = `Usage: mortise-migrate FOLDER [options]

Reports how much of the Element Plus app in FOLDER can move to Mortise, and what is left.

  --write   Moves it
  --force   Writes even over work that is not committed
  --json    Prints the report as JSON`

const FLAG = { type: 'boolean' } as const

function showProgress(done: number, total: number): void {
  if (done % 50 === 0) process.stderr.write(`\rReading ${done} of ${total} files`)
  if (done === total) process.stderr.write('\r\x1b[K')
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { write: FLAG, force: FLAG, json: FLAG, help: { ...FLAG, short: 'h' } },
  })
  if (values.help || process.argv.length < 3) return console.log(HELP)
  if (positionals.length !== 1) throw new Error('Give one folder. --help shows how')
  const onProgress = process.stderr.isTTY ? showProgress : undefined
  const report = migrate(positionals[0], { write: values.write, force: values.force, onProgress })
  console.log(values.json ? JSON.stringify(report, null, 2) : toText(report))
}

try {
  main()
} catch (error) {
  console.error((error as Error).message.replace(/\p{Cc}/gu, ' '))
  process.exitCode = 1
}
