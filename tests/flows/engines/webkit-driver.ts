import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { findWebKit } from '../../support/other-browsers'
import { freePort } from '../../support/serve'

export interface WebDriver {
  send<T>(method: 'GET' | 'POST' | 'DELETE', path: string, body?: object): Promise<T>
  stop(): void
}

/** WebKitGTK has no headless mode. A display to each worker keeps them from taking each other's focus. */
async function startDisplay(xvfb: string): Promise<{ display: string; child: ChildProcess }> {
  // Focus is with the window under the screen's middle. A window may be larger than the screen.
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '400x400x24']
  const child = spawn(xvfb, args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])
  if (!Buffer.isBuffer(number)) throw new Error(`Xvfb ended with code ${number}`)
  return { display: `:${number.toString().trim()}`, child }
}

const GTK_SETTINGS = {
  // A window is no narrower than its toolbar, which as it comes is wider than a phone.
  'gtk.css': 'button, entry { min-width: 0; padding: 0; margin: 0 }',
  // Only clicks on the very same pixel make a double click, however busy the machine is.
  'settings.ini': '[Settings]\ngtk-double-click-distance=1\ngtk-double-click-time=5000\n',
}

function makeSettings(): string {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-webkit-'))
  mkdirSync(join(folder, 'gtk-3.0'))
  for (const [name, text] of Object.entries(GTK_SETTINGS))
    writeFileSync(join(folder, 'gtk-3.0', name), text)
  return folder
}

export async function startWebDriver(): Promise<WebDriver> {
  const { driver, xvfb } = findWebKit()
  const screen = await startDisplay(xvfb)
  const settings = makeSettings()
  const port = await freePort()
  const child = spawn(driver, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: screen.display,
      GDK_BACKEND: 'x11',
      XDG_CONFIG_HOME: settings,
      // Under the C locale, `navigator.language` is no language tag.
      LANG: 'en_US.UTF-8',
    },
  })
  function stop(): void {
    child.kill()
    screen.child.kill()
    rmSync(settings, { recursive: true, force: true })
  }
  process.once('exit', stop)

  const send: WebDriver['send'] = async (method, path, body) => {
    const url = `http://127.0.0.1:${port}${path}`
    const response = await fetch(url, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`)
    return value
  }
  await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 })
  return { send, stop }
}
