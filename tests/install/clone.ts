import { cpSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../support/shell'
import { scratch } from './registry'

/** A new repository with the checkout's files as they are now, committed or not. */
export async function makeClone(name: string): Promise<string> {
  const dir = scratch(name)
  rmSync(dir, { recursive: true, force: true })
  const files = await run('git ls-files -z --cached --others --exclude-standard', '.')
  for (const file of files.split('\0')) if (file && existsSync(file)) cpSync(file, join(dir, file))
  await run(
    `git init -q -b main && git config user.name Mortise && git config user.email tests@mortise.example &&
     git config commit.gpgsign false && git config tag.gpgsign false &&
     git add -A && git commit -qm "feat: add the packages"`,
    dir,
  )
  return dir
}

/** The workspace's own Yarn, on a machine that has none. */
export const YARN = 'node_modules/.bin/yarn'
