// Runs the unit tests on other versions of Vue: `test:vue [VERSION] [Jest's arguments]`.
import { execSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { VUE } from './versions'

const require = createRequire(import.meta.url)
const { folderOf } = require('./under-test.cjs')

function install(version: string): void {
  const cwd = folderOf(version)
  // npm writes this file last, so an install that was cut short is done again.
  if (existsSync(join(cwd, 'node_modules/.package-lock.json'))) return
  mkdirSync(cwd, { recursive: true })
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies: { vue: version } }))
  execSync('npm install --prefix . --no-audit --no-fund', { cwd, stdio: 'inherit' })
}

function passesOn(version: string, args: string[]): boolean {
  console.log(`Unit tests on Vue ${version}`)
  install(version)
  const { status } = spawnSync(process.execPath, [require.resolve('jest/bin/jest'), ...args], {
    stdio: 'inherit',
    env: { ...process.env, MORTISE_VUE: version },
  })
  return status === 0
}

const args = process.argv.slice(2)
const versions = /^\d+\.\d+\.\d+/.test(args[0] ?? '') ? args.splice(0, 1) : [VUE.lowest, VUE.next]
// Coverage doubles Jest's time, so `npm test` leaves it to one of these whole runs.
const argsFor = (version: string): string[] =>
  !args.length && version === VUE.lowest ? ['--coverage'] : args
const failed = versions.filter((version) => !passesOn(version, argsFor(version)))
if (failed.length) {
  console.error(`The unit tests fail on Vue ${failed.join(' and ')}.`)
  process.exitCode = 1
}
