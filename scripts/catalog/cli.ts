// Harvests Mortise and the admin example, and serves the catalogue with a sample design.
// Its arguments go to `mortise-catalog serve`.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { findChromium } from '../../tests/support/chromium'
import { sample } from './sample'

const HOME = 'node_modules/.cache/mortise-catalog'
const COMMAND = 'packages/catalog/dist/es/cli.js'
const env = {
  ...process.env,
  CHROME_PATH: findChromium(),
  MORTISE_CATALOG_DB: `${HOME}/catalog.db`,
}

function catalog(...args: string[]): void {
  const { status } = spawnSync(process.execPath, [COMMAND, ...args], { stdio: 'inherit', env })
  if (status !== 0) process.exit(status ?? 1)
}

mkdirSync(HOME, { recursive: true })
writeFileSync(`${HOME}/sample.json`, JSON.stringify(sample))

const stamp = `${HOME}/harvested`
if (!existsSync(stamp) || statSync(stamp).mtimeMs < statSync(COMMAND).mtimeMs) {
  catalog('harvest', '.', '--storybook')
  catalog('harvest', 'examples/admin', '--routes', '/sign-in')
  const routes = '/products,/orders,/orders/new'
  catalog('harvest', 'examples/admin', '--routes', routes, '--before', 'scripts/catalog/sign-in.js')
  writeFileSync(stamp, '')
}
catalog('serve', '--design', `${HOME}/sample.json`, ...process.argv.slice(2))
