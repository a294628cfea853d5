import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { migrate } from '@mortise/migrate'

export type Files = Record<string, string | Buffer>

const folders: string[] = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })))

export function folderOf(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), 'migrate-'))
  folders.push(folder)
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

export const MAIN = "import { createApp } from 'vue'\ncreateApp(App).mount('#app')\n"

/** Moves an app, and holds each move to it that a second one changes nothing. */
export function moved(files: Files) {
  const folder = folderOf({ 'main.ts': MAIN, ...files })
  const report = migrate(folder, { write: true, force: true })
  expect(migrate(folder).changed).toEqual([])
  const bytes = (path: string) => readFileSync(join(folder, path))
  return {
    report,
    bytes,
    names: readdirSync(folder),
    text: (path: string) => bytes(path).toString(),
    found: report.findings.map(({ kind, subject }) => `${kind} ${subject}`),
  }
}

export function movedFile(path: string, content: string) {
  const { text, ...rest } = moved({ [path]: content })
  return { ...rest, code: text(path) }
}

export function movedTemplate(markup: string, script = '') {
  const { code, ...rest } = movedFile('A.vue', `<template>${markup}</template>${script}`)
  const end = code.lastIndexOf('</template>')
  return { ...rest, code: code.slice('<template>'.length, end), script: code.slice(end + 11) }
}
