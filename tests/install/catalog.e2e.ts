import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { openCatalog, serveCatalog } from '@mortise/catalog'
import { createConnection } from 'mysql2/promise'
import { button, card, component, PNG } from '../../packages/catalog/tests/components'
import { expect, test } from '../support/browser'
import { freePort } from '../support/serve'
import { withServer } from '../support/shell'
import { aptInstall, canUseApt, onPath } from '../support/system'

function findMariadb(): string {
  const find = () => onPath(['mariadbd']) ?? ['/usr/sbin/mariadbd'].find((path) => existsSync(path))
  // The core alone starts no service of its own.
  if (!find() && canUseApt) aptInstall(['mariadb-server-core', 'mariadb-client-core'])
  if (!find()) throw new Error('This test needs mariadbd on PATH.')
  return find()!
}

test('two servers share a real MariaDB', async () => {
  const [mariadbd, port, data] = [
    findMariadb(),
    await freePort(),
    mkdtempSync(join(tmpdir(), 'mariadb-')),
  ]
  const common = ['--no-defaults', `--datadir=${data}`, `--user=${userInfo().username}`]
  execFileSync('mariadb-install-db', [...common, '--auth-root-authentication-method=normal'], {
    stdio: 'pipe',
  })
  const child = spawn(
    mariadbd,
    [...common, `--port=${port}`, '--bind-address=127.0.0.1', `--socket=${data}/socket`],
    { stdio: 'ignore' },
  )
  const address = `mysql://root@127.0.0.1:${port}`
  const servers = []
  try {
    await expect(async () => {
      const connection = await createConnection(address)
      // The worst case: a database that is not utf8mb4, and ignores case.
      await connection.query('create database team character set latin1')
      await connection.end()
    }).toPass({ timeout: 60_000 })
    const db = `${address}/team`
    servers.push(...(await Promise.all([1, 2].map(() => serveCatalog({ db, port: 0 })))))
    const [one, two] = await Promise.all(servers.map(({ url }) => openCatalog(url)))
    expect(await two.rank(card)).toEqual([])

    const large = component('商店 🪵', 'Card', card, '/', 'x'.repeat(300_000))
    large.variants[0].screenshot = Buffer.concat([
      Buffer.from(PNG, 'base64'),
      Buffer.alloc(300_000, 200),
    ]).toString('base64')
    await Promise.all([
      one.put(large),
      ...['Buy', 'buy'].map((name) => one.put(component('shop', name, button()))),
      ...[1, 2, 3, 4].map((at) =>
        [one, two][at % 2].put(component('blog', 'Like', button(`#00000${at}`), `/${at}`)),
      ),
    ])
    const [best] = await two.rank(card)
    expect(await two.get(best.id)).toEqual(large)
    expect((await two.search({ text: 'BUY' })).total).toBe(2)
    const [like] = (await one.search({ project: 'blog' })).entries
    expect((await one.get(like.id))!.variants).toHaveLength(4)
    await expect(openCatalog(db.replace('root', 'root:secret'))).rejects.toThrow(
      /^(?!.*secret).*Access denied/,
    )
  } finally {
    for (const server of servers) await server.close()
    child.kill('SIGKILL')
    await once(child, 'close')
    rmSync(data, { recursive: true })
  }
})

const CLICKS = [
  [890, 42, /Button/],
  [400, 130, /ProductSearch/],
  [120, 488, /Pagination/],
  [500, 560, /Alert/],
] as const

test('npm run catalog harvests the repository, and a click on the sample finds the component', async ({
  page,
}) => {
  const port = await freePort()
  await withServer(`npm run catalog -- --port ${port}`, '.', port, async (url) => {
    await page.goto(url)
    const board = page.locator('.view-canvas__world > img')
    const { x, y, width } = (await board.boundingBox())!
    // The picture has a margin of 40 around the sample's frame of 1,028.
    const zoom = width / 1108
    for (const [across, down, name] of CLICKS) {
      await page.mouse.click(x + (across + 40) * zoom, y + (down + 40) * zoom)
      await expect(
        page.getByRole('region', { name: 'Matches' }).getByRole('listitem').first(),
      ).toContainText(name)
    }
  })
})
