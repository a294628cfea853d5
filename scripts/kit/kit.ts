import { createHash } from 'node:crypto'
import type { Page } from '@playwright/test'
import { strToU8, zipSync } from 'fflate'
import { idOf } from './ids'
import { masterOf, pageOf } from './layers'
import { trace, type Part } from './trace'

const GAP = 60
const COLUMNS = 5
const CELL = 400

/** Icons and native controls are taken as pictures, each alone on nothing. */
async function takePicture(page: Page, { picture }: Part): Promise<Buffer> {
  const own = `[data-picture="${picture}"]`
  const style = `html, body, .story { background: none !important } * { visibility: hidden !important }
    ${own}, ${own} * { visibility: visible !important }`
  await page.evaluate((css) => void (document.getElementById('alone')!.textContent = css), style)
  const png = await page.locator(own).screenshot({ omitBackground: true })
  await page.evaluate(() => void (document.getElementById('alone')!.textContent = ''))
  return png
}

function frameAround(parts: Part[]): Part['frame'] {
  const frames = parts.map(({ frame }) => frame)
  const [x, y] = [
    Math.min(...frames.map((each) => each.x)),
    Math.min(...frames.map((each) => each.y)),
  ]
  const right = Math.max(...frames.map((each) => each.x + each.width))
  const bottom = Math.max(...frames.map((each) => each.y + each.height))
  return { x, y, width: Math.ceil(right - x), height: Math.ceil(bottom - y) }
}

function filesOf(masters: object[]): Record<string, object> {
  const pageId = idOf('page layer')
  const app = {
    commit: '0',
    appVersion: '92',
    build: 0,
    app: 'com.bohemiancoding.sketch3',
    compatibilityVersion: 99,
    version: 144,
    variant: 'NONAPPSTORE',
  }
  return {
    'document.json': {
      _class: 'document',
      do_objectID: idOf('document'),
      assets: {
        _class: 'assetCollection',
        do_objectID: idOf('assets'),
        colorAssets: [],
        gradientAssets: [],
        images: [],
        colors: [],
        gradients: [],
        exportPresets: [],
      },
      colorSpace: 1,
      currentPageIndex: 0,
      foreignLayerStyles: [],
      foreignSymbols: [],
      foreignTextStyles: [],
      perDocumentLibraries: [],
      layerStyles: { _class: 'sharedStyleContainer', objects: [] },
      layerTextStyles: { _class: 'sharedTextStyleContainer', objects: [] },
      pages: [
        { _class: 'MSJSONFileReference', _ref_class: 'MSImmutablePage', _ref: `pages/${pageId}` },
      ],
    },
    'meta.json': {
      ...app,
      created: app,
      autosaved: 0,
      saveHistory: [],
      pagesAndArtboards: { [pageId]: { name: 'Symbols', artboards: {} } },
    },
    'user.json': { document: { pageListHeight: 110, pageListCollapsed: 0 } },
    [`pages/${pageId}.json`]: pageOf(masters),
  }
}

/** Draws each sample of the open Kit story as a symbol. Gives the Sketch file. */
export async function drawKit(page: Page): Promise<Uint8Array> {
  // tsx names functions through a helper, which the page lacks.
  await page.evaluate('globalThis.__name = (value) => value')
  await page.evaluate(
    () => void (document.head.appendChild(document.createElement('style')).id = 'alone'),
  )
  const files: Record<string, Uint8Array> = {}
  const masters: object[] = []
  const bottoms: number[] = Array(COLUMNS).fill(0)

  for (const sample of await page.locator('[data-sample]').all()) {
    const name = (await sample.getAttribute('data-sample'))!
    const dialog = sample.locator('dialog')
    if (name === 'Dialog') await sample.getByRole('button').click()
    const parts = await (name === 'Dialog' ? dialog : sample).evaluate(trace)
    for (const part of parts.filter(({ kind }) => kind === 'picture')) {
      const png = await takePicture(page, part)
      part.picture = `images/${createHash('sha1').update(png).digest('hex')}.png`
      files[part.picture] = png
    }
    const { x, y, width, height } = frameAround(parts)
    const placed = parts.map((part) => ({
      ...part,
      frame: { ...part.frame, x: part.frame.x - x, y: part.frame.y - y },
    }))
    const column = masters.length % COLUMNS
    masters.push(
      masterOf(name, { x: column * (CELL + GAP), y: bottoms[column], width, height }, placed),
    )
    bottoms[column] += height + GAP
  }
  for (const [name, json] of Object.entries(filesOf(masters)))
    files[name] = strToU8(JSON.stringify(json))
  return zipSync(files)
}
