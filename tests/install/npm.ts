import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from '@playwright/test'
import { run, userEnv, type Env } from '../support/shell'
import { scratch } from './registry'

/** Each supported npm, with a Node of its own where it does not run on Node 20. */
export const NPMS = {
  10: { npm: '10.9.11' },
  11: { npm: '11.19.1' },
  12: { npm: '12.2.3', node: '24.21.0' },
}

/** Installs an npm, and gives the environment in which `npm` is that one. */
export async function npmEnv(dependencies: { npm: string }): Promise<Env> {
  const dir = scratch(`npm-${dependencies.npm}-${process.pid}`)
  mkdirSync(dir, { recursive: true })
  // The `node` package fetches its binary in an install script.
  const manifest = { dependencies, allowScripts: { node: true } }
  writeFileSync(join(dir, 'package.json'), JSON.stringify(manifest))
  await run('npm install --no-audit --no-fund', dir)
  const env = { PATH: [join(dir, 'node_modules', '.bin'), userEnv().PATH].join(delimiter) }
  expect(await run('npm --version', dir, env)).toContain(dependencies.npm)
  return env
}

/** The command that the docs give for a git URL, for a repository on this machine. */
export function gitInstall(repository: string): string {
  const docs = readFileSync('docs/installation.md', 'utf8')
  const [command] = docs.match(/^npm install .*(?=git\+file:)/m)!
  return `${command}"git+${pathToFileURL(repository)}"`
}
