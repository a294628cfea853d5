import { readFileSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { openCatalog } from '@mortise/catalog'
import { expect, expectAccessible, expectNoSideScroll, test } from '../../../tests/support/browser'
import { attempt, run } from '../../../tests/support/shell'
import { button as look, component } from '../../catalog/tests/components'
import { instance, layer, master, rect, rgb, sketch, text } from '../../design/tests/files'

// The page's own policy would keep axe out. The first visit below is made with it.
test.use({ bypassCSP: true, permissions: ['clipboard-read', 'clipboard-write'] })

const COMMAND = 'node packages/annotate/dist/es/cli.js'
const MARKUP = '</script><img src=x>'
const BLUE = rgb(59 / 255, 91 / 255, 219 / 255)
const parts = [rect('back', [0, 0, 100, 36], BLUE), text('label', [16, 9, 68, 18], 'Press here')]

test('a developer drafts a library, and reads code and measures off the page', async ({
  page,
  browser,
}, info) => {
  const [design, library, db, out] = ['a.sketch', 'library.json', 'a.db', 'a.html'].map((name) =>
    info.outputPath(name),
  )
  const layers = [
    instance(
      'Pay',
      'button',
      [20, 20, 100, 36],
      { label_stringValue: 'Pay <now>' },
      { name: MARKUP },
    ),
    layer('group', 'Redrawn', [150, 20, 100, 36], {
      layers: parts.map((each) => ({ ...each, do_objectID: `own ${each.name}` })),
    }),
  ]
  writeFileSync(
    design,
    sketch([
      layer('artboard', 'Screen', [0, 0, 400, 200], { layers }),
      { ...master('button', [100, 36], parts), frame: { x: 0, y: 260, width: 100, height: 36 } },
    ]),
  )
  await run(`${COMMAND} init "${design}" --out "${library}"`, '.')
  expect((await attempt(`${COMMAND} init "${design}" --out "${library}"`, '.')).output).toContain(
    'exists already',
  )
  const [drafted] = JSON.parse(readFileSync(library, 'utf8')).entries
  const entries = [
    { ...drafted, docs: 'button.html' },
    { ...drafted, platform: 'swift', code: 'Button("${1:x}")' },
  ]
  writeFileSync(library, JSON.stringify({ entries, tokens: { '--brand': '#3B5BDB' } }))
  const catalog = await openCatalog(db, { create: true })
  await catalog.put(component('shop', 'BuyButton', look()))
  await catalog.close()

  const given = `${COMMAND} "${design}" --library "${library}"`
  expect(JSON.parse(await run(`${given} --json`, '.'))).toMatchObject({
    findings: [
      {
        layer: 'Pay',
        name: 'button',
        by: 'symbol',
        samples: [{ code: '<Button>Pay &lt;now&gt;</Button>' }, {}],
      },
    ],
    unmatched: [{ layer: 'Redrawn' }],
  })
  await run(`${given} --out "${out}" --catalog "${db}" --docs https://docs.example/ui`, '.')

  const strict = await browser.newPage({ bypassCSP: false })
  await strict.goto(pathToFileURL(out).href)
  await expect(strict.locator('.view-marks__label')).toHaveText(['button', 'BuyButton?'])
  await expect(strict.locator('img').first()).not.toHaveJSProperty('naturalWidth', 0)
  await strict.close()

  await page.goto(pathToFileURL(out).href)
  const details = page.getByRole('region', { name: 'Details' })
  await page.getByRole('button', { name: 'Page / button × 1' }).press('Enter')
  await expect(details.getByRole('heading', { name: MARKUP })).toBeVisible()
  await expect(page.getByRole('treeitem', { selected: true })).toContainText(MARKUP)
  await expect(details).toContainText(/100 × 36[^]*#3b5bdb\s*--brand[^]*Open Sans 600, 14 px/)
  await expect(details.getByRole('link', { name: /^Docs/ })).toHaveAttribute(
    'href',
    'https://docs.example/ui/button.html',
  )
  await details.getByRole('radio', { name: 'vue' }).press('ArrowRight')
  await details.getByRole('button', { name: 'Copy the code' }).press('Enter')
  await expect(details.getByRole('status')).toHaveText('Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Button("Pay <now>")')
  await expectAccessible(page)

  const stage = page.getByRole('application')
  for (const key of ['+', '-', 'ArrowLeft']) await stage.press(key)
  const { x, y } = (await page.locator('.view-canvas__chosen').boundingBox())!
  await page.mouse.move(x + 136, y + 20)
  await expect(page.locator('.distances text')).toHaveText(['30'])
  await page.mouse.click(x + 136, y + 20)
  await expect(details).toContainText('A suggestion only: BuyButton')

  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' })
  await page.setViewportSize({ width: 320, height: 640 })
  await expectNoSideScroll(page)
  await expectAccessible(page)
})
