import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { harvestPlugin, type HarvestedComponent } from '@mortise/harvest'
import { expect, test } from '@playwright/test'
import { createLogger, createServer } from 'vite'
import { freePort, serve } from '../support/serve'
import { difference, harvested, pathsOf } from './apps'
import { shop } from './shop'

async function develop(root: string, catalog: string) {
  const lines: string[] = []
  const say = (line: string) => void lines.push(line)
  const port = await freePort()
  const server = await createServer({
    root,
    customLogger: { ...createLogger(), info: say, warn: say },
    plugins: [harvestPlugin({ catalog, token: 'sesame' })],
    server: { host: '127.0.0.1', port },
  })
  await server.listen()
  const url = `http://127.0.0.1:${port}`
  const post = (body: unknown, headers: Record<string, string> = { origin: url }) =>
    new Promise((resolve) =>
      request(`${url}/__mortise-harvest`, { method: 'POST', headers }, (response) =>
        resolve(response.resume().statusCode),
      ).end(JSON.stringify(body)),
    )
  return { url, lines, post, close: () => server.close() }
}

const variant = { look: { width: 1, height: 1, leaves: [] }, screenshot: '', route: '/' }
const forged = { name: 'Forged', signature: '', styles: [], variant }

test('collects while a developer browses, and from that page alone', async ({ page }) => {
  const got: HarvestedComponent[] = []
  const catalog = await serve(async (incoming, response) => {
    const isRight =
      incoming.url === '/api/components' && incoming.headers.authorization === 'Bearer sesame'
    if (isRight) got.push((await json(incoming)) as HarvestedComponent)
    response.writeHead(isRight ? 200 : 401).end()
  })
  const root = shop('browsed')
  const { url, lines, post, close } = await develop(root, catalog.url)
  await page.goto(`${url}/shop/`)
  await expect
    .poll(() => got.map(({ name }) => name), { timeout: 30_000 })
    .toEqual(['Price', 'Card', 'App'])
  const { Card } = (await harvested(root)).found
  expect(got[1].source).toEqual(Card.source)
  expect(
    await difference(page, got[1].variants[0].screenshot, Card.variants[0].screenshot),
  ).toBeLessThan(0.05)
  expect(lines.join('\n')).toContain('Card (src/Card.vue)')

  expect(await post(forged, { origin: catalog.url })).toBe(403)
  expect(await post(forged, {})).toBe(403)
  expect(await post(forged, { host: 'other.test', origin: 'http://other.test' })).toBe(403)
  expect(await post({ name: 1 })).toBe(400)
  expect(got).toHaveLength(3)
  await fetch(`${url}/shop/src/Unused.vue`)
  for (const path of ['src/Unused.vue', '.env']) {
    await post({ ...forged, file: join(root, path) })
    expect(got.pop()).toEqual({ project: 'browsed', name: 'Forged', variants: [variant] })
  }
  await post({ ...forged, file: join(root, 'src/parts/Price.vue'), styles: [join(root, '.env')] })
  expect(pathsOf(got.pop()!)).toEqual(['src/parts/Price.vue'])
  await close()
  catalog.close()
})

test('says once that the catalogue is not running', async () => {
  const { lines, post, close } = await develop(
    shop('alone'),
    `http://127.0.0.1:${await freePort()}`,
  )
  expect([await post(forged), await post(forged)]).toEqual([202, 202])
  expect(lines.filter((line) => line.includes('No catalogue is running'))).toHaveLength(1)
  await close()
})

test("harvests this repository's Storybook", async () => {
  const { found, problems } = await harvested('.', { storybook: true, routes: ['button--'] })
  expect(problems).toEqual([])
  expect(found.MtButton.variants).toHaveLength(20)
  expect(pathsOf(found.MtButton)).toContain('packages/button/src/types.ts')
})
