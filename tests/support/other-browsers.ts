// Firefox and WebKit, from the system. What is missing is installed, or is an error: tests never skip.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { aptInstall, canUseApt, onPath } from './system'

function need(debianPackage: string, find: () => string | undefined): string {
  if (!find() && canUseApt) aptInstall([debianPackage])
  const path = find()
  if (path) return path
  throw new Error(`Install ${debianPackage}, or run the tests as root on Debian, where they do so.`)
}

const miniBrowser = (): string | undefined =>
  (existsSync('/usr/lib') ? readdirSync('/usr/lib') : [])
    .map((platform) => join('/usr/lib', platform, 'webkit2gtk-4.1/MiniBrowser'))
    .find((path) => existsSync(path))

export const findFirefox = (): string =>
  process.env.FIREFOX_PATH || need('firefox-esr', () => onPath(['firefox-esr', 'firefox']))

export const findWebKit = (): Record<'driver' | 'browser' | 'xvfb', string> => ({
  driver: need('webkit2gtk-driver', () => onPath(['WebKitWebDriver'])),
  browser: need('webkit2gtk-driver', miniBrowser),
  xvfb: need('xvfb', () => onPath(['Xvfb'])),
})
