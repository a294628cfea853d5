import { cpSync, existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../support/shell'
import { scratch } from './registry'

/** Makes a folder a repository with one commit. */
export async function commitAll(dir: string): Promise<void> {
  for (const command of [
    'init -q -b main',
    'config user.name Mortise',
    'config user.email tests@mortise.example',
    'config commit.gpgsign false',
    'config tag.gpgsign false',
    'add -A',
    'commit -qm "feat: add the packages"',
  ])
    await run(`git ${command}`, dir)
}

/** A new repository with the checkout's files as they are now, committed or not. */
export async function makeClone(name: string): Promise<string> {
  const dir = scratch(name)
  rmSync(dir, { recursive: true, force: true })
  const files = await run('git ls-files -z --cached --others --exclude-standard', '.')
  for (const file of files.split('\0')) if (file && existsSync(file)) cpSync(file, join(dir, file))
  await commitAll(dir)
  return dir
}

/** The same, cloned as Git for Windows does by default. */
export async function makeCrlfClone(name: string): Promise<string> {
  const [origin, dir] = [await makeClone(`${name}-origin`), scratch(name)]
  rmSync(dir, { recursive: true, force: true })
  await run(`git clone -q --config core.autocrlf=true "${origin}" "${dir}"`, '.')
  return dir
}

/** The workspace's own Yarn, on a machine that has none. */
export const YARN = 'node node_modules/@yarnpkg/cli-dist/bin/yarn.js'

/** An address for `yarn set-repository`, as it is written into the manifests. */
export const REPOSITORY = 'git+https://git.example.com/acme/mortise.git'
