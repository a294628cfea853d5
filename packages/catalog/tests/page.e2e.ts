import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { openCatalog, serveCatalog } from '@mortise/catalog'
import { sample } from '../../../scripts/catalog/sample'
import { expect, expectAccessible, expectNoSideScroll, test } from '../../../tests/support/browser'
import { attempt } from '../../../tests/support/shell'
import { button, card, component } from './components'

// The page's own policy would keep axe out.
test.use({ bypassCSP: true })

const MARKUP = '<img src=x>'

test('a person finds a component by a layer and by a region, and the command agrees', async ({
  page,
  complaints,
}, info) => {
  const [db, file] = [info.outputPath('catalog.db'), info.outputPath('sample.json')]
  writeFileSync(file, JSON.stringify(sample))
  const server = await serveCatalog({ db, port: 0 })
  try {
    const catalog = await openCatalog(server.url)
    await catalog.put(component('shop', 'BuyButton', button()))
    for (const project of ['shop', 'blog']) await catalog.put(component(project, MARKUP, card))
    await page.goto(server.url)
    const [picker, matches] = [
      page.locator('[type=file]'),
      page.getByRole('region', { name: 'Matches' }),
    ]
    await picker.setInputFiles(file)

    await page.getByRole('textbox', { name: 'Find a layer' }).fill('Action')
    await page.getByRole('treeitem', { name: 'Action' }).click()
    await expect(matches.getByRole('listitem')).toHaveText([
      /^BuyButton\s*\d+%\s*shop · src\/BuyButton.vue/,
    ])
    await expectAccessible(page)
    const layers = JSON.parse(
      (await attempt(`npx mortise-catalog layers "${file}" --json`, '.')).output,
    )
    const { id } = layers.find(({ name }: { name: string }) => name === 'Action')
    const { output } = await attempt(
      `npx mortise-catalog match "${file}" --layer ${id} --json --db "${db}"`,
      '.',
    )
    const [best] = JSON.parse(output)
    expect(best).toMatchObject({ name: 'BuyButton', project: 'shop' })
    await expect(matches).toContainText(`${Math.round(best.score * 100)}%`)

    const { x, y, width, height } = (await page.locator('.view-canvas__chosen').boundingBox())!
    await page.mouse.move(x - 12, y - 12)
    await page.mouse.down()
    await page.mouse.move(x + width + 12, y + height + 12, { steps: 3 })
    await page.mouse.up()
    await expect(matches).toContainText(/Region[^]*BuyButton/)
    await page.getByRole('textbox', { name: 'Find a layer' }).fill('List')
    await page.getByRole('treeitem', { name: 'List' }).click()
    await expect(matches).toContainText('Nothing is close')

    await picker.setInputFiles({
      name: 'old.sketch',
      mimeType: 'a/b',
      buffer: Buffer.from('SQLite format 3'),
    })
    await expect(page.getByRole('alert')).toContainText('old.sketch was not opened')
    expect(complaints.splice(0)).toEqual([expect.stringContaining('400')])
    await expect(matches).toContainText('List')

    await page.getByRole('radio', { name: 'Duplicates' }).check()
    await expect(page.getByRole('button', { name: MARKUP })).toHaveCount(2)
    await page.getByRole('radio', { name: 'Browse' }).check()
    await page.getByRole('textbox', { name: 'Search' }).fill('buy')
    await expect(page.getByText('1 in total')).toBeVisible()
    await page.setViewportSize({ width: 320, height: 640 })
    await expectNoSideScroll(page)
    await page.getByRole('button', { name: 'BuyButton' }).press('Enter')
    await expect(page.getByRole('dialog')).toContainText('add BuyButton --project shop')
    await expectAccessible(page)
  } finally {
    await server.close()
  }
})

// eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from this pattern
test('a kill in the middle of writing loses nothing that was stored', async ({}, info) => {
  const db = info.outputPath('catalog.db')
  const script = `import { openCatalog } from '@mortise/catalog'
    const catalog = await openCatalog(${JSON.stringify(db)}, { create: true })
    for (let at = 1; ; at++) {
      await catalog.put({ ...${JSON.stringify(component('shop', 'Card', card))}, name: 'Card' + at })
      if (at === 30) await new Promise((done) => process.stdout.write('stored', done))
    }`
  const child = spawn(process.execPath, ['--input-type=module', '--eval', script])
  await once(child.stdout, 'data')
  child.kill('SIGKILL')
  await once(child, 'close')
  const catalog = await openCatalog(db)
  const { entries } = await catalog.search({ limit: 1000 })
  expect(entries.length).toBeGreaterThanOrEqual(30)
  for (const { id } of entries) expect((await catalog.get(id))!.variants).toHaveLength(1)
  await catalog.put(component('shop', 'After', card))
  await catalog.close()
})

test('a command that fails says why in one line', async () => {
  for (const [args, message] of Object.entries({
    find: 'There is no command "find"',
    'layers package.json': 'package.json: It is JSON, but',
    'match nothing.sketch --layer 1': 'nothing.sketch: There is no such file',
    'add Card --db nothing.db': 'Harvest an app first',
    'publish Card': 'Give --registry',
    'serve --port x': '--port takes a whole number',
  })) {
    const { code, output } = await attempt(`node packages/catalog/dist/es/cli.js ${args}`, '.')
    expect([code, output.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]])
  }
})
