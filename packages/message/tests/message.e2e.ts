import { expect, expectAccessible, test } from '../../../tests/support/browser'

test('confirm is modal, starts on the safe button, and Escape cancels', async ({
  page,
  openStory,
}) => {
  await openStory('components-message--service', { theme: 'dark', locale: 'de' })
  const opener = page.getByRole('button', { name: 'Delete…' })
  await opener.press('Enter')
  await expect(page.getByRole('button', { name: 'Abbrechen' })).toBeFocused()
  await expect(page.getByRole('alertdialog')).toHaveCSS('background-color', 'rgb(32, 35, 42)')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('alert')).toHaveText('Kept')
  await expect(opener).toBeFocused()
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert').last()).toHaveText('Deleted')
})

test('a message waits under the mouse', async ({ page, openStory }) => {
  await page.clock.install()
  await openStory('components-message--service')
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByRole('alert').hover()
  await page.clock.runFor(10_000)
  await expectAccessible(page)
  await expect(page.getByRole('alert')).toBeVisible()
  await page.mouse.move(0, 400)
  await page.clock.runFor(3000)
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('a message can be reached over a modal dialog, and outlives it', async ({
  page,
  openStory,
}) => {
  await openStory('components-message--service')
  await page.getByRole('button', { name: 'From a dialog…' }).click()
  await page.getByRole('button', { name: 'Warn' }).dblclick()
  await page.getByRole('button', { name: 'Close' }).first().click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(page.getByRole('alert')).toBeVisible()
})
