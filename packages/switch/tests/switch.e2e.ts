import { expect, test } from '../../../tests/support/browser'

test('a switch toggles by Space, and keeps focus while it waits', async ({ page, openStory }) => {
  await openStory('components-switch--states')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  await expect(page.getByRole('switch', { name: 'Send receipts' })).not.toBeChecked()
  const backups = page.getByRole('switch', { name: 'Backups' })
  await backups.press('Space')
  await expect(backups).toBeChecked()
  await expect(backups).toBeFocused()
})
