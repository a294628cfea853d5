import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const SCOPE = '@mortise'

export interface Manifest {
  name: string
  version: string
  description: string
  repository?: { type: 'git'; url: string; directory?: string }
  exports: Record<string, unknown>
  bin?: Record<string, string> | string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  mortise: {
    /** The package's row in the table of layers. */
    layer: string
    /** It is no part of `ui`. */
    isApart?: boolean
  }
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

const NOT_SOURCE = ['./style', './style.css', './lib/*']

function entriesOf(key: string, dir: string): string[] {
  if (key === '.') return ['index']
  if (!key.endsWith('/*')) return [key.slice(2)]
  const folder = join(dir, 'src', key.slice(2, -1))
  const files = existsSync(folder) ? readdirSync(folder) : []
  return files.map((file) => key.slice(2, -1) + file.replace(/\.ts$/, ''))
}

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
      .filter((key) => !NOT_SOURCE.includes(key) && !key.endsWith('.json'))
      .flatMap((key) => entriesOf(key, dir)),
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

/** The names that a package's entry exports at run time. */
export function exportedNames({ dir }: WorkspacePackage): string[] {
  const entry = readFileSync(join(dir, 'src', 'index.ts'), 'utf8')
  const declared = entry.match(/(?<=^export (?:const|function) )\w+/gm) ?? []
  const listed = (entry.match(/(?<=^export \{)[^}]+/gm) ?? [])
    .flatMap((list) => list.split(','))
    .map((item) => item.trim())
    .filter((item) => item && !item.startsWith('type '))
    .map((item) => item.split(' ').at(-1)!)
  return [...declared, ...listed]
}

/** What can stand in a template. A service such as `MtMessage` is called, and is not `Installable`. */
export function componentNames({ dir }: WorkspacePackage): string[] {
  const entry = readFileSync(join(dir, 'src', 'index.ts'), 'utf8')
  return entry.match(/(?<=^export const )Mt\w+(?=: Installable<)/gm) ?? []
}

/** It runs on a developer's machine or a team's server, and is no part of an app. */
export const isTool = ({ manifest }: WorkspacePackage): boolean =>
  manifest.mortise.layer === 'tools'

/** The packages that `ui` is made of, the theme first. */
export const bundled = (all: WorkspacePackage[]): WorkspacePackage[] =>
  all
    .filter((pkg) => pkg.manifest.mortise.layer !== 'bundles' && !isTool(pkg))
    .filter(({ manifest }) => !manifest.mortise.isApart)
    .sort((a, b) => Number(b.id === 'theme') - Number(a.id === 'theme'))
