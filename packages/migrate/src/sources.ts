import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode, type Decoded } from './encoding'
import { findFiles } from './folder'
import type { AppFile } from './read/app-file'
import { readFile } from './read/file'
import { LEFTOVERS } from './rewrite/leftovers'
import { Source } from './source'
import type { MigrateOptions } from './types'

const MAX_BYTES = 2_000_000
const MAY_MATTER =
  /(?<![a-z])el-|\bEl[A-Z'"`$]|element-(plus|loading)|ElementPlus|v-infinite-scroll|doLayout|create(SSR)?App|@mortise\/|\$(message|msgbox|alert|confirm|prompt|notify|loading)/

/** Where a parser stopped, as an offset. */
function placeOf(error: unknown): number {
  const { pos, loc } = error as { pos?: number; loc?: { start?: { offset: number } } }
  return pos ?? loc?.start?.offset ?? 0
}

/** Reads each file that may have to do with Element. */
export function readSources(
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
