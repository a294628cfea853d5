import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { delimiter, join } from 'node:path'
import type { Page } from 'playwright-core'

const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]
const USUAL = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export function findChromium(): string {
  const { CHROME_PATH: given, PATH = '' } = process.env
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH names no file: ${given}`)
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)))
  const path = given || [...onPath, ...USUAL].find((each) => existsSync(each))
  if (!path)
    throw new Error('No Chromium was found. Install Chromium or Chrome, or set CHROME_PATH.')
  return path
}

/** Opens a page for `use`. With `only`, that is the one host and port that it can reach. */
export async function withPage<T>(
  executablePath: string,
  only: string | undefined,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  // A proxy that hangs up stops sockets, workers and redirects too, and leaves the cache on.
  const wall = createServer((socket) => socket.destroy())
    .listen(0, '127.0.0.1')
    .unref()
  await once(wall, 'listening')
  const { port } = wall.address() as AddressInfo
  const args = [`--proxy-server=127.0.0.1:${port}`, `--proxy-bypass-list=<-loopback>;${only}`]
  const { chromium } = await import('playwright-core')
  const browser = await chromium.launch({ executablePath, args: only ? args : [] })
  try {
    const viewport = { width: 1280, height: 900 }
    return await use(
      await browser.newPage({ viewport, reducedMotion: 'reduce', ignoreHTTPSErrors: true }),
    )
  } finally {
    await browser.close()
    wall.close()
  }
}
