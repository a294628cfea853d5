import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

const onPath = (names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find((path) => existsSync(path))

const find = (): string | undefined =>
  onPath(NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path))

function install(): void {
  const run = (command: string): unknown => execSync(command, { stdio: 'inherit' })
  // Ubuntu's package is a snap, which does not run in a container.
  const isDebian = existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release')
  const isRoot = process.getuid?.() === 0
  if (isDebian && isRoot)
    run('apt-get update && apt-get install -y --no-install-recommends chromium')
  else run(`npx playwright install ${isRoot ? '--with-deps ' : ''}--no-shell chromium`)
}

/** The browser from CHROME_PATH or PATH. With none there, one is installed: tests never skip. */
export function findChromium(): string {
  const given = process.env.CHROME_PATH
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH names no file: ${given}`)
  if (!given && !find()) install()
  const path = given || find()
  if (!path) throw new Error('No Chromium was found or could be installed. Set CHROME_PATH.')
  return path
}
