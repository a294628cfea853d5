import { existsSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { readDesignFile } from '@mortise/design'
import { annotate, draftLibrary, loadLibrary } from '@mortise/design-library'
import { toPage } from './page'
import { toReport } from './report'

const HELP = `Usage:
  mortise-annotate DESIGN --out FILE   Writes one HTML page that marks the library's components
  mortise-annotate DESIGN --json       Prints the findings
  mortise-annotate init KIT            Drafts a library from a design kit, and prints it or writes it to --out

  DESIGN and KIT are Sketch files, or the saved JSON of Figma's REST API.

  --library PLACE   A library's file or address. By default, Mortise
  --docs ADDRESS    What the library's relative links start from. For Mortise, your Storybook
  --catalog PLACE   A catalogue's database or server, which suggests components for the rest`

const TEXT = { type: 'string' } as const

function fail(message: string): never {
  throw new Error(message)
}

function init(kit: string, out: string | undefined): void {
  if (out && existsSync(out))
    fail(`${out} exists already, and may hold your edits. Name another file`)
  const library = draftLibrary(readDesignFile(kit))
  if (!library.entries.length) fail(`${kit} has no symbols or components of its own`)
  const text = JSON.stringify(library, null, 2)
  if (!out) return console.log(text)
  writeFileSync(out, `${text}\n`)
  console.error(`Wrote ${library.entries.length} entries to ${out}. Fill in their code and docs`)
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      out: TEXT,
      library: TEXT,
      docs: TEXT,
      catalog: TEXT,
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  const { out, docs } = values
  const [file, second] = positionals
  if (out && !existsSync(dirname(out))) fail(`The folder of ${out} does not exist`)
  if (values.help || process.argv.length < 3) return console.log(HELP)
  if (file === 'init')
    return init(second ?? fail('Give a design kit: mortise-annotate init KIT'), out)
  if (!file || second) fail('Give one design. --help shows how')
  if (!out && !values.json) fail('Give --out FILE for the page, or --json for the findings')
  if (out && [file, values.library].some((each) => each && resolve(each) === resolve(out)))
    fail(`--out would overwrite ${out}`)

  const [library, design] = [await loadLibrary(values.library, docs), readDesignFile(file)]
  const annotations = annotate(design, library)
  const { components, findings, unmatched } = annotations
  if (values.catalog) await (await import('./suggest')).suggest(design, unmatched, values.catalog)

  if (values.json) console.log(JSON.stringify(toReport(design, annotations), null, 2))
  if (!out) return
  writeFileSync(out, toPage({ title: basename(file), design, annotations }))
  console.error(
    `Wrote ${out}: ${components.length} components in ${findings.length} places, and other parts in ${unmatched.length}`,
  )
  if (
    !findings.length &&
    design.pages.some(({ layers }) => layers.some(({ kind }) => kind === 'master'))
  )
    console.error('Masters are not marked. For a kit, "mortise-annotate init" drafts a library')
}

main().catch((error: Error) => {
  console.error(error.message.replace(/\p{Cc}/gu, ' '))
  process.exitCode = 1
})
