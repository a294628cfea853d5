import { expect, test } from '../../../tests/support/browser'

test('a group is one tab stop, and arrows choose, past a disabled radio', async ({
  page,
  openStory,
}) => {
  await openStory('components-radio--groups')
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('radiogroup', { name: 'Wood' }).getByLabel('Oak')).toBeChecked()
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Free')).toBeFocused()
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowRight')
  await expect(page.getByLabel('Year')).toBeChecked()
  await expect(page.locator('label', { hasText: 'Year' })).toHaveCSS('outline-style', 'solid')
  await page.keyboard.press('ArrowRight')
  await expect(page.getByLabel('Week')).toBeChecked()
})
