// `yarn kit [FILE]` writes a Sketch kit of the components as they render.
import { execSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { findChromium } from '../../tests/support/chromium'
import { serve } from '../../tests/support/serve'
import { storyPath } from '../../tests/support/story'
import { drawKit } from './kit'

const [file = 'mortise.sketch'] = process.argv.slice(2)
execSync('npx tsx scripts/ensure-built.ts build-storybook', { stdio: 'inherit' })

const server = await serve('storybook-static')
const browser = await chromium.launch({ executablePath: findChromium() })
try {
  const page = await browser.newPage({ deviceScaleFactor: 3, reducedMotion: 'reduce' })
  await page.goto(server.url + storyPath('screens-examples--kit'))
  await page.locator('[data-sample]').first().waitFor()
  writeFileSync(file, await drawKit(page))
  console.log(`Wrote ${file}`)
} finally {
  await browser.close()
  server.close()
}
