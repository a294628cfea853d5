import { expect, test } from '../../../tests/support/browser'
import { hold } from '../../../tests/support/gestures'

test('a held key moves one step, and focus outlives Skip and Back', async ({ page, openStory }) => {
  await openStory('forms-wizard--basic')
  await page.getByRole('textbox', { name: 'Name' }).fill('Ash')
  for (const [name, title] of [
    ['Next', 'Referral'],
    ['Skip', 'Contact'],
    ['Back', 'Referral'],
    ['Back', 'You'],
  ]) {
    await page.getByRole('button', { name, exact: true }).focus()
    await hold(page, 'Enter')
    await expect(page.getByRole('heading', { name: title })).toBeFocused()
  }
})
