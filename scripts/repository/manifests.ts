import { readFileSync } from 'node:fs'
import { findPackages, type Manifest } from '../workspace'

const read = (path: string): string => readFileSync(path, 'utf8')

/** The root manifest holds the address, and the packages take it from there. */
export const repositoryUrl = (): string | undefined =>
  (JSON.parse(read('package.json')) as Manifest).repository?.url

/** Every manifest with the address. One that is in `pending` starts from its text there. */
export function manifestsWith(
  url: string,
  pending: Record<string, string> = {},
): Record<string, string> {
  function entry(directory?: string): [string, string] {
    const path = directory ? `${directory}/package.json` : 'package.json'
    const manifest: Manifest = JSON.parse(pending[path] ?? read(path))
    manifest.repository = { type: 'git', url, directory }
    return [path, JSON.stringify(manifest, null, 2)]
  }
  return Object.fromEntries([entry(), ...findPackages().map(({ id }) => entry(`packages/${id}`))])
}
