// Some builds run ESLint with Prettier, and fail on a line that an added prop made too long.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { App } from './app'

const LINTS_IN_BUILD =
  /"(vite-plugin-(eslint2?|checker)|eslint-webpack-plugin|@vue\/cli-plugin-eslint)"/

function prettier(folder: string, option: string, paths: string[]): string[] | undefined {
  const bin = resolve(folder, 'node_modules/prettier/bin/prettier.cjs')
  if (!existsSync(bin)) return undefined
  const { stdout } = spawnSync(process.execPath, [bin, option, '--', ...paths], {
    cwd: folder,
    encoding: 'utf8',
  })
  return stdout.split(/\r?\n/)
}

/**
 * Call it before writing, and its result after. Only a file that was formatted is formatted again,
 * so that no line changes but those of the move.
 */
export function keepFormatted(app: App, folder: string, paths: string[]): () => void {
  const manifest = app.files.find(({ source }) => source.path === 'package.json')?.source
  const plugin =
    manifest?.text.includes('"eslint-plugin-prettier"') && LINTS_IN_BUILD.exec(manifest.text)
  if (!plugin) return () => {}
  const existing = paths.filter((path) => existsSync(join(folder, path)))
  const unformatted = prettier(folder, '--list-different', existing)
  if (!unformatted)
    manifest!.note(
      plugin.index,
      'edit',
      plugin[1],
      'The build checks the format. Run Prettier first',
    )
  const formatted = unformatted ? paths.filter((path) => !unformatted.includes(path)) : []
  return () => void (formatted.length && prettier(folder, '--write', formatted))
}
