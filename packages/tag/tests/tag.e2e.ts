import { expect, test } from '../../../tests/support/browser'
import { hold } from '../../../tests/support/gestures'

test('a held key removes one tag, and focus goes to the next', async ({ page, openStory }) => {
  await openStory('components-tag--uses')
  await page.getByRole('button', { name: 'Remove Design' }).focus()
  await hold(page, 'Enter')
  await expect(page.getByRole('button')).toHaveCount(3)
  await expect(page.getByRole('button', { name: 'Remove Billing' })).toBeFocused()
})
