import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { harvest, type HarvestedComponent, type HarvestOptions } from '@mortise/harvest'
import { scratch } from '../install/registry'
import { serve } from '../support/serve'
import { run } from '../support/shell'

export type Files = Record<string, string>

export function write(root: string, files: Files): string {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return root
}

export const PAGE =
  '<!doctype html><div id="app"></div><script type="module" src="/src/main.js"></script>'

/** Too large for Vite to inline. */
export const square = (color: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><!--${' '.repeat(5000)}--><rect width="20" height="20" fill="${color}"/></svg>`

/** An app with nothing but Vue and Vite, which are those of this repository. */
export function bareApp(name: string, files: Files = {}): string {
  const root = write(scratch(name), {
    'package.json': JSON.stringify({ name, type: 'module', dependencies: { vue: '^3.5.0' } }),
    'vite.config.js': `import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }`,
    'index.html': PAGE,
    ...files,
  })
  mkdirSync(join(root, 'node_modules'))
  for (const each of ['vue', 'vite', '@vitejs'])
    symlinkSync(resolve('node_modules', each), join(root, 'node_modules', each), 'junction')
  return root
}

export async function harvested(root: string, options: Partial<HarvestOptions> = {}) {
  const found: Record<string, HarvestedComponent> = {}
  const lines: string[] = []
  const result = await harvest({
    root,
    onComponent: async (each) => void (found[each.name] = each),
    onProgress: (line) => lines.push(line),
    ...options,
  })
  return { ...result, found, log: lines.join('\n') }
}

/** Builds an app that shows a delivered component, and compares it with its harvested screenshot. */
export async function expectSameLook(
  page: Page,
  app: string,
  specifier: string,
  { variants: [{ props, screenshot }] }: HarvestedComponent,
): Promise<void> {
  write(app, {
    'src/main.js': `import { createApp } from 'vue'\nimport It from '${specifier}'
      createApp(It, ${JSON.stringify(props)}).mount('#app')`,
  })
  await run('node node_modules/vite/bin/vite.js build', app)
  const server = await serve(join(app, 'dist'))
  await page.goto(server.url, { waitUntil: 'networkidle' })
  const now = (await page.locator('#app > *').screenshot()).toString('base64')
  server.close()
  expect(await difference(page, screenshot, now)).toBeLessThan(0.002)
}

/** The share of pixels that differ between two PNGs, or 1 if their sizes do. */
export const difference = (page: Page, ...pictures: [string, string]): Promise<number> =>
  page.evaluate(async (both) => {
    const [a, b] = await Promise.all(
      both.map(async (png) => {
        const image = await createImageBitmap(
          await (await fetch(`data:image/png;base64,${png}`)).blob(),
        )
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!
        context.drawImage(image, 0, 0)
        return context.getImageData(0, 0, image.width, image.height)
      }),
    )
    if (a.width !== b.width || a.height !== b.height) return 1
    const off = [...a.data.keys()].filter((at) => Math.abs(a.data[at] - b.data[at]) > 24)
    return new Set(off.map((at) => at >> 2)).size / (a.width * a.height)
  }, pictures)

export const pathsOf = ({ source }: HarvestedComponent): string[] =>
  source!.files.map(({ path }) => path).sort()

export const textIn = (...parts: string[]): string => readFileSync(join(...parts), 'utf8')
