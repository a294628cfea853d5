import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import type { HarvestedComponent } from './types'

export interface Manifest {
  name?: string
  version?: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

export function manifestIn(folder: string): Manifest {
  const file = join(folder, 'package.json')
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
}

export const projectName = (root: string): string => manifestIn(root).name ?? basename(root)

/** Looked for on disk, since a package's `exports` may hide its manifest. */
export function installed(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(from) === from ? undefined : installed(name, dirname(from))
}

export const ownFile = (path: string): string =>
  join(dirname(createRequire(import.meta.url).resolve('@mortise/harvest/package.json')), path)

export const browserScript = (name: string): string =>
  readFileSync(ownFile(`dist/browser/${name}.js`), 'utf8')

export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0]

/** Says what is taken of a component, naming each file once among all that share `listed`. */
export function listing({ name, path, source }: HarvestedComponent, listed: Set<string>): string {
  const paths = source?.files.map((file) => file.path) ?? []
  const others = paths.filter((each) => each !== path && !listed.has(each))
  paths.forEach((each) => listed.add(each))
  const line = `${name} (${path ?? 'no source'})${others.length ? ` with ${others.join(', ')}` : ''}`
  return line.replace(/\p{Cc}/gu, ' ')
}
