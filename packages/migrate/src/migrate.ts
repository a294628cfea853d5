import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'

import { join } from 'node:path'
import { App } from './app'
import { findDependents } from './dependents'
import { decode, type Decoded } from './encoding'
import { assertCommitted, findFiles } from './folder'
import { keepFormatted } from './format'
import { move } from './move'
import { serviceOf, tagOf } from './names'
import type { AppFile } from './read/app-file'
import { readFile } from './read/file'
import { LEFTOVERS } from './rewrite/leftovers'
import { Source } from './source'
import type { Finding, MigrateOptions, Report } from './types'

const MAX_BYTES = 2_000_000
const MAY_MATTER =
  /(?<![a-z])el-|\bEl[A-Z'"`$]|element-(plus|loading)|ElementPlus|v-infinite-scroll|doLayout|create(SSR)?App|@mortise\/|\$(message|msgbox|alert|confirm|prompt|notify|loading)/

/** Where a parser stopped, as an offset. PostCSS counts within its block, so its line is not used. */
function placeOf(error: unknown): number {
  const { pos, loc } = error as { pos?: number; loc?: { start?: { offset: number } } }
  return pos ?? loc?.start?.offset ?? 0
}

function read(
  folder: string,
  options: MigrateOptions,
): { files: AppFile[]; unread: Source[]; decoded: Map<Source, Decoded> } {
  const paths = findFiles(folder)
  const [files, unread, decoded] = [[] as AppFile[], [] as Source[], new Map<Source, Decoded>()]
  for (const [at, path] of paths.entries()) {
    options.onProgress?.(at + 1, paths.length)
    let source = new Source(path, '')
    try {
      const bytes = readFileSync(join(folder, path))
      const content = decode(bytes)
      if (!MAY_MATTER.test(content.text)) continue
      source = new Source(path, content.text)
      if (bytes.length > MAX_BYTES) throw new Error('It is over 2 MB')
      if (path.includes(LEFTOVERS)) continue
      files.push(readFile(source))
      decoded.set(source, content)
    } catch (error) {
      const cause = (error as Error).message
        .split('\n')[0]
        .replace(/^<css input>:[\d:]+ | \(\d+:\d+\)$|\.$/g, '')
      source.findings.length = 0
      source.note(
        placeOf(error),
        'edit',
        'Not read, and left whole',
        `${cause}. Its tags stay Element's`,
      )
      unread.push(source)
    }
  }
  return { files, unread, decoded }
}

/** A file that is left whole goes on working. */
function keepFor(app: App, { text }: Source): void {
  app.needsPackage = true
  for (const [name] of text.matchAll(/(?<![\w.-])(el-[\w-]+|El[A-Z]\w+)/g)) {
    const tag = tagOf(name) ?? serviceOf(name)
    if (tag) app.kept.add(tag)
  }
}

function toReport(
  app: App,
  unread: Source[],
  others: Finding[],
): Omit<Report, 'changed' | 'isWritten'> {
  const uses = app.files.flatMap((file) => file.uses)
  const forms = [
    ...app.files
      .filter((file) => file.uses.some(({ tag }) => tag.startsWith('form')))
      .map(({ source }) => source),
    ...unread.filter(({ text }) => /el-form|ElForm/.test(text)),
  ]
  const findings = [...app.files.map(({ source }) => source), ...unread].flatMap(
    (source) => source.findings,
  )
  const kept = uses.filter(({ stays }) => stays !== undefined).length
  return {
    tags: { moved: uses.length - kept, kept },
    formFiles: {
      total: forms.length,
      withNoEdit: forms.filter((source) => source.findings.every(({ kind }) => kind !== 'edit'))
        .length,
    },
    findings: [...others, ...findings].sort(
      (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line,
    ),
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
  const { files, unread, decoded } = read(folder, options)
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
