import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const SOURCE =
  /\.(vue|[cm]?[jt]sx?|css|pcss|postcss|scss|sass|less|styl|html)$|^(package|[jt]sconfig.*|.*auto-import.*)\.json$/
const NOT_SOURCE = /^(node_modules|dist|coverage|\.git|\.nuxt|\.output|\.yarn)$|\.min\.\w+$/

function git(folder: string, ...args: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', [args[0], '-z', ...args.slice(1), '--', '.'], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  return status === 0 ? stdout.split('\0').filter(Boolean) : undefined
}

function walk(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (NOT_SOURCE.test(entry.name)) return []
    if (entry.isDirectory()) return walk(folder, `${prefix}${entry.name}/`)
    return entry.isFile() && SOURCE.test(entry.name) ? [prefix + entry.name] : []
  })
}

/** The app's own files: no link is followed, and what git ignores is left out. */
export function findFiles(folder: string): string[] {
  const known = new Set(git(folder, 'ls-files', '--cached', '--others', '--exclude-standard'))
  return walk(folder)
    .filter((path) => !known.size || known.has(path))
    .sort()
}

export function assertCommitted(folder: string): void {
  const force = 'or add --force to write anyway'
  if (!git(folder, 'ls-files')?.length)
    throw new Error(
      `Git holds no file of ${folder}, so nothing could undo the move. Commit them, ${force}`,
    )
  const changes = git(folder, 'status', '--porcelain', '--untracked-files=all')
  if (!changes) throw new Error(`git status failed in ${folder}. Mend that, ${force}`)
  if (changes.length)
    throw new Error(
      `There is uncommitted work, such as ${changes[0].slice(3)}. Commit or stash it, ${force}`,
    )
}
