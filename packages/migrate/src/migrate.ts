import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { App } from './app'
import { findDependents } from './dependents'
import { assertCommitted } from './folder'
import { keepFormatted } from './format'
import { move } from './move'
import { serviceOf, tagOf } from './names'
import { toReport } from './report'
import type { Source } from './source'
import { readSources } from './sources'
import type { Finding, MigrateOptions, Report } from './types'

/** A file that is left whole goes on working. */
function keepFor(app: App, { text }: Source): void {
  app.needsPackage = true
  for (const [name] of text.matchAll(/(?<![\w.-])(el-[\w-]+|El[A-Z]\w+)/g)) {
    const tag = tagOf(name) ?? serviceOf(name)
    if (tag) app.kept.add(tag)
  }
}

const NO_START: Finding = {
  file: '.',
  line: 1,
  kind: 'edit',
  subject: 'No createApp() in this folder',
  advice:
    "Register Mortise and import its styles where the app starts, or run the tool on the app's root",
}

/** Works out the move of the app in a folder, and with `write` makes it. */
export function migrate(folder: string, options: MigrateOptions = {}): Report {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new Error(`${folder} is no folder`)
  const { files, unread, decoded } = readSources(folder, options)
  const app = new App(files)
  for (const source of unread) keepFor(app, source)
  findDependents(app, folder)
  const hasStart = move(app)

  const outputs = new Map<string, Buffer>()
  for (const [source, { encode }] of decoded) {
    const text = source.edited()
    if (text !== source.text) outputs.set(source.path, encode(text))
  }
  const existing = [...outputs.keys()]
  for (const [path, text] of app.added)
    if (!existsSync(join(folder, path))) outputs.set(path, Buffer.from(text))

  const isWritten = !!options.write && outputs.size > 0
  if (isWritten) {
    if (!options.force) assertCommitted(folder)
    // Half a move would not run, so a file that is read-only stops it before it starts.
    for (const path of existing) accessSync(join(folder, path), constants.W_OK)
    const format = keepFormatted(app, folder, [...outputs.keys()])
    for (const [path, bytes] of outputs) writeFileSync(join(folder, path), bytes)
    format()
  }
  return {
    changed: [...outputs.keys()].sort(),
    isWritten,
    ...toReport(app, unread, hasStart ? [] : [NO_START]),
  }
}
