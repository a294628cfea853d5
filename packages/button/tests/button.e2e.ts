import { expect, test } from '../../../tests/support/browser'

test('a loading button keeps focus and ignores mouse and keyboard', async ({ page, openStory }) => {
  await page.clock.install()
  await openStory('components-button--states')
  await page.clock.pauseAt(Date.now() + 60_000)
  const save = page.getByRole('button', { name: 'Save' })
  await save.press('Enter')
  await expect(save).toHaveAttribute('aria-busy', 'true')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Space')
  await expect(save).toBeFocused()
  await save.click({ force: true })
  await expect(page.getByText('Saves: 1')).toBeVisible()
})
