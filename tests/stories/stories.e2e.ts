import type { Page } from '@playwright/test'
import { expect, test } from '../support/browser'

/** Does what the toolbar does. */
const switchTo = (page: Page, globals: object) =>
  page.evaluate(
    `__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', ${JSON.stringify({ globals })})`,
  )

test('Storybook opens on the getting-started page', async ({ page, storybook, complaints }) => {
  await page.goto(storybook)
  await expect(
    page.frameLocator('#storybook-preview-iframe').getByText('A login form'),
  ).toBeVisible()
  // Storybook's own interface logs deprecation notices.
  complaints.length = 0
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
  await page.getByText('Show code').nth(1).click()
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
