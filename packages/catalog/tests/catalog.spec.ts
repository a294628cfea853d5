/** @jest-environment node */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openCatalog, serveCatalog } from '@mortise/catalog'
import Database from 'libsql'
import { figma, node } from '../../design/tests/files'
import { button, card, component } from './components'

const folder = mkdtempSync(join(tmpdir(), 'catalog-'))
const closing: { close(): unknown }[] = []
let count = 0
const newDb = () => join(folder, `${count++}.db`)

async function serve(options = {}) {
  const db = newDb()
  const server = await serveCatalog({ db, port: 0, ...options })
  closing.push(server)
  return { ...server, db }
}

afterAll(async () => {
  for (const each of closing) await each.close()
  rmSync(folder, { recursive: true })
})

it('stores, finds and ranks through a server, which sees what another process writes', async () => {
  const { url, db } = await serve()
  const [remote, local] = [await openCatalog(url), await openCatalog(db)]
  closing.push(local)
  await remote.put(component('shop', 'BuyButton', button()))
  expect(await remote.rank(card)).toMatchObject([{ name: 'BuyButton', isClose: false }])
  for (const project of ['shop', 'Shop']) await local.put(component(project, 'Kärtchen 100%', card))

  const [best] = await remote.rank(card)
  expect(best).toMatchObject({ name: 'Kärtchen 100%', isClose: true })
  expect(await remote.get(best.id)).toEqual(component(best.project, best.name, card))
  expect(await remote.search({ text: 'KÄRT %', project: 'Shop' })).toMatchObject({
    total: 1,
    projects: ['Shop', 'shop'],
  })
  const [{ a, b }, ...others] = await remote.duplicates()
  expect([a.name, b.name, others]).toEqual([best.name, best.name, []])
  expect(await remote.get('0'.repeat(40))).toBeUndefined()
})

it('updates a component, keeps a few variants, and drops those of an older source', async () => {
  const catalog = await openCatalog(newDb(), { create: true })
  closing.push(catalog)
  async function routesAfter(color: string, route: string, code?: string) {
    await catalog.put(component('shop', 'Buy', button(color), route, code))
    const { entries } = await catalog.search({})
    expect(entries).toHaveLength(1)
    return (await catalog.get(entries[0].id))!.variants.map((each) => each.route).join('')
  }
  expect(await routesAfter('#000001', 'a')).toBe('a')
  expect(await routesAfter('#000002', 'a')).toBe('a')
  expect(await routesAfter('#000002', 'b')).toBe('b')
  expect(await routesAfter('#ffff00', 'y')).toBe('by')
  for (const at of [3, 4, 5, 6, 7, 8, 9]) await routesAfter(`#00000${at}`, `${at}`)
  expect(await routesAfter('#ff0000', 'r')).toMatch(/^(?=.*y)(?=.*r).{8}$/)
  expect(await routesAfter('#000008', 'd', '<template>New</template>')).toBe('d')
})

it('stores a file once, for as long as a component uses it', async () => {
  const path = newDb()
  const catalog = await openCatalog(path, { create: true })
  closing.push(catalog)
  async function filesAfter(name: string, code: string) {
    await catalog.put(component('shop', name, card, '/', code))
    return new Database(path).prepare('select hash from mortise_files').all().length
  }
  expect([await filesAfter('A', 'old'), await filesAfter('B', 'old')]).toEqual([1, 1])
  expect([await filesAfter('A', 'new'), await filesAfter('B', 'new')]).toEqual([2, 1])
})

it.each([
  [/no path inside/, { path: '../x.vue' }],
  [/no path inside/, { path: 'C:\\x.vue' }],
  [
    /no path inside/,
    { source: { files: [{ path: '/etc/x', content: '' }], needs: [], dependencies: {} } },
  ],
  [
    /may hold secrets/,
    { source: { files: [{ path: 'a/.env.local', content: '' }], needs: [], dependencies: {} } },
  ],
  [/project and a name/, { name: 'a\x1b[2J' }],
  [/from 1 to 20 variants/, { variants: [] }],
  [/no PNG/, { variants: [{ look: card, route: '/', screenshot: btoa('<svg onload>') }] }],
  [/Leaf 0/, { variants: [{ look: { ...card, leaves: [{ kind: 'box' }] } }] }],
])('refuses a component with %s', async (message, change) => {
  const catalog = await openCatalog((await serve()).url)
  await expect(catalog.put({ ...component('a', 'B', card), ...change } as never)).rejects.toThrow(
    message,
  )
  expect((await catalog.search({})).total).toBe(0)
})

describe('the server', () => {
  const statusOf = (url: string, method: string, headers: Record<string, string>) =>
    new Promise((resolve) =>
      request(`${url}/api/components`, { method, headers }, (response) =>
        resolve(response.resume().statusCode),
      ).end(method === 'POST' ? JSON.stringify(component('a', 'B', card)) : undefined),
    )

  it('takes no write from another origin, and answers to no other name', async () => {
    const { url } = await serve()
    expect(await statusOf(url, 'POST', { origin: url })).toBe(200)
    for (const headers of [
      { origin: 'http://localhost:1' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
    ])
      expect(await statusOf(url, 'POST', headers as never)).toBe(403)
    expect(await statusOf(url, 'GET', { host: 'other.example' })).toBe(403)
  })

  it('demands a token off loopback, and takes it as a header or once in the address', async () => {
    await expect(serve({ host: '0.0.0.0' })).rejects.toThrow('needs --token')
    await expect(serve({ token: 'short' })).rejects.toThrow('at least 16')
    const token = 'a long enough token; really'
    const { url } = await serve({ token })
    await expect((await openCatalog(url)).search({})).rejects.toThrow('needs its token')
    expect((await (await openCatalog(url, { token })).search({})).total).toBe(0)
    const { headers } = await fetch(`${url}/?token=${encodeURIComponent(token)}`, {
      redirect: 'manual',
    })
    expect(await statusOf(url, 'GET', { cookie: headers.get('set-cookie')!.split(';')[0] })).toBe(
      200,
    )
    await expect(serve({ port: +new URL(url).port })).rejects.toThrow('is in use')
  })

  it('reads a design, or says why not', async () => {
    const { url } = await serve()
    const send = async (body: BodyInit) =>
      (await fetch(`${url}/api/designs`, { method: 'POST', body })).json()
    const file = figma([node('RECTANGLE', 'r', [0, 0, 9, 9])])
    expect((await send(file)).design.pages[0].layers[0].id).toBe('r')
    expect((await send('SQLite format 3')).error).toMatch(/before version 43/)
  })
})

describe('a database', () => {
  it('of format 1 opens whole', async () => {
    const path = newDb()
    new Database(path).exec(readFileSync(join(__dirname, 'formats/1.sql'), 'utf8'))
    const catalog = await openCatalog(path)
    closing.push(catalog)
    const [{ id }] = await catalog.rank(button())
    expect(await catalog.get(id)).toEqual(component('shop', 'BuyButton', button()))
  })

  it('is refused, and left alone, when it is newer, missing or something else', async () => {
    const [newer, other] = [newDb(), newDb()]
    await (await openCatalog(newer, { create: true })).close()
    new Database(newer).exec("insert into mortise_migrations values ('9999-later', '2099')")
    await expect(openCatalog(newer)).rejects.toThrow('written by a newer catalogue')
    await expect(openCatalog(other)).rejects.toThrow('there is no such file')
    writeFileSync(other, 'Notes that are no database at all')
    await expect(openCatalog(other)).rejects.toThrow('not a database')
    expect(readFileSync(other, 'utf8')).toMatch(/^Notes/)
  })
})
