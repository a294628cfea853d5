import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { aptInstall, canUseApt, isRoot, onPath } from './system'

// The shell is the same engine with no window around it, and opens a tab in a third of the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

const find = (): string | undefined =>
  onPath(NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path))

function install(): void {
  if (canUseApt) return aptInstall(['chromium-headless-shell'])
  const command = `npx playwright install ${isRoot ? '--with-deps ' : ''}--no-shell chromium`
  execSync(command, { stdio: 'inherit' })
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
