import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'rollup'

function noticeOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
  const { name, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return `${name}\n\n${file ? readFileSync(join(folder, file), 'utf8') : `${license}, ${author}`}`
}

/** A build that holds other people's code carries their licences beside it. */
export const licences = (fileName: string): Plugin => ({
  name: 'licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => id.match(/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/) ?? [],
    )
    if (!folders.length) return
    const source = [...new Set(folders)].sort().map(noticeOf).join('\n\n')
    this.emitFile({ type: 'asset', fileName, source })
  },
})
