import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const SCOPE = '@mortise'

export interface Manifest {
  name: string
  version: string
  description: string
  exports: Record<string, unknown>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  /** The package's row in the table of layers. */
  mortise: { layer: string }
}

export interface WorkspacePackage {
  /** The folder's name, and the package's name without its scope. */
  id: string
  dir: string
  manifest: Manifest
  /** Ids of the workspace packages that it depends on. */
  siblings: string[]
  /** JavaScript entries: `index` for `.`, `internal` for `./internal`. Each is a file in `src`. */
  entries: string[]
  hasStyle: boolean
}

const NOT_JAVASCRIPT = ['./style', './style.css', './package.json']

function readPackage(id: string, dir: string): WorkspacePackage {
  const manifest: Manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  return {
    id,
    dir,
    manifest,
    siblings: Object.keys(manifest.dependencies ?? {})
      .filter((name) => name.startsWith(`${SCOPE}/`))
      .map((name) => name.slice(SCOPE.length + 1)),
    entries: Object.keys(manifest.exports)
      .filter((key) => !NOT_JAVASCRIPT.includes(key) && !key.startsWith('./dist/'))
      .map((key) => (key === '.' ? 'index' : key.slice(2))),
    hasStyle: './style' in manifest.exports,
  }
}

/** Every package under `packages`. All tools start from this list, so none keeps its own. */
export function findPackages(root: string = process.cwd()): WorkspacePackage[] {
  const packages = resolve(root, 'packages')
  return readdirSync(packages)
    .filter((id) => existsSync(join(packages, id, 'package.json')))
    .sort()
    .map((id) => readPackage(id, join(packages, id)))
}

/** The package's own stylesheets, in a stable order. */
export function stylesheets({ dir }: WorkspacePackage): string[] {
  return readdirSync(join(dir, 'src'))
    .filter((file) => file.endsWith('.css'))
    .sort()
    .map((file) => join(dir, 'src', file))
}

/** What a package's entry exports as `export const Mt…`, which is how every component is exported. */
export function componentNames({ dir }: WorkspacePackage): string[] {
  const entry = readFileSync(join(dir, 'src', 'index.ts'), 'utf8')
  return entry.match(/(?<=^export const )Mt\w+/gm) ?? []
}
