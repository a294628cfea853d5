import { readdirSync, readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { expect, test } from '../support/browser'

/** Does what the toolbar does. */
const switchTo = (page: Page, globals: object) =>
  page.evaluate(
    `__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', ${JSON.stringify({ globals })})`,
  )

test('Storybook opens on a live overview that leads to the guides', async ({
  page,
  storybook,
  complaints,
}) => {
  await page.goto(storybook)
  const frame = page.frameLocator('#storybook-preview-iframe')
  await frame.getByRole('button', { name: 'Book' }).click()
  await expect(frame.getByText('Email is required')).toBeVisible()
  await frame.getByRole('button', { name: 'New order' }).click()
  await frame.getByRole('textbox', { name: 'Item' }).fill('Elm slabs')
  await page.keyboard.press('Enter')
  await expect(frame.getByRole('cell', { name: 'Elm slabs' })).toBeVisible()

  await frame.getByRole('link', { name: 'Get started' }).click()
  await expect(frame.getByRole('heading', { name: 'Getting the packages' })).toBeVisible()
  await page.getByRole('link', { name: 'Contributing' }).click()
  await frame.getByRole('link', { name: 'tarballs' }).click()
  await expect(frame.getByRole('heading', { name: 'From tarballs' })).toBeInViewport()
  // Storybook's own interface logs deprecation notices.
  complaints.length = 0
})

test('each file in docs is a page, whose links and images lead somewhere', async ({
  page,
  storybook,
}) => {
  const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'))
  const pages = Object.values<{ id: string; importPath: string }>(entries)
  const places: string[] = []
  const links: string[] = []
  for (const file of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
    const id = pages.find(({ importPath }) => importPath.endsWith(`/${file}x`))?.id
    expect(id, `the page of docs/${file}`).toBeDefined()
    const text = readFileSync(`docs/${file}`, 'utf8').replace(/^```[^]*?^```$/gm, '')
    await page.goto(`${storybook}/iframe.html?viewMode=docs&id=${id}`)
    const prose = page.locator('.prose')
    await expect(prose.locator('h1')).toBeVisible()
    await expect(prose.locator('tr')).toHaveCount(text.match(/^\|(?! :?-+:? \|)/gm)?.length ?? 0)
    await expect(prose.locator('[data-file^="docs/"]')).toHaveCount(0)
    for (const image of await prose.locator('img').all())
      await expect(image).not.toHaveJSProperty('naturalWidth', 0)

    const values = (name: string) =>
      prose
        .locator(`[${name}]`)
        .evaluateAll((all, name) => all.map((each) => each.getAttribute(name)!), name)
    const here = `./?path=/docs/${id}`
    places.push(...(await values('id')).map((anchor) => `${here}#${anchor}`))
    links.push(...(await values('href')).map((href) => href.replace(/^#/, `${here}#`)))
  }
  places.push(...pages.map(({ id }) => `./?path=/docs/${id}`))
  expect(links.filter((href) => !/^https?:/.test(href) && !places.includes(href))).toEqual([])
})

test("a docs page has its README's introduction, import line and notes", async ({
  page,
  storybook,
}) => {
  await page.goto(`${storybook}/iframe.html?viewMode=docs&id=components-button--docs`)
  await expect(
    page.getByText('A button and a button group for Vue 3.', { exact: true }),
  ).toBeVisible()
  await expect(page.locator('#storybook-docs pre').first()).toHaveText(
    "import { MtButton } from '@mortise/button'\nimport '@mortise/button/style'",
  )
  const note = page.getByRole('listitem').filter({ hasText: 'Buttons side by side' })
  await expect(note.getByRole('link', { name: 'Theme' })).toHaveAttribute('href', /guides-theme/)
  await expect(page.getByText('npm install')).toHaveCount(0)
})

test('a docs page has API tables from the source, and code to copy', async ({
  page,
  storybook,
}) => {
  for (const [id, text] of Object.entries({
    'components-button': 'Milliseconds after a press',
    'components-input': 'Attached before the box.',
    'forms-form-item': 'Help under the control.',
    'forms-form': 'Puts the items in a row that wraps.',
  })) {
    await page.goto(`${storybook}/iframe.html?viewMode=docs&id=${id}--docs`)
    await expect(page.getByRole('cell', { name: text })).toBeVisible()
  }
  await page.getByText('Show code').first().click()
  await expect(page.locator('pre', { hasText: "from '@mortise/form-item'" })).toBeVisible()
})

test('the toolbar switches size and locale without a reload', async ({ page, openStory }) => {
  await openStory('forms-form--login')
  await page.getByRole('button', { name: 'Sign in' }).click()
  await expect(page.getByText('User name is required')).toBeVisible()
  await switchTo(page, { size: 'large', locale: 'de' })
  await expect(page.getByRole('button', { name: 'Sign in' })).toHaveCSS('height', '44px')
  await expect(page.getByRole('button', { name: 'Passwort anzeigen' })).toBeVisible()
})
