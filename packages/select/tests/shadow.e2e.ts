import { expect, test } from '../../../tests/support/browser'
import { moveIntoShadowRoot } from '../../../tests/support/shadow-story'

test('a second search starts afresh in a shadow root', async ({ page, openStory }) => {
  await openStory('components-select--kinds')
  await moveIntoShadowRoot(page)
  const city = page.getByRole('combobox', { name: 'City' })
  await city.click()
  await page.getByRole('option', { name: 'Kraków' }).click()
  await city.click()
  await page.keyboard.type('zur')
  await expect(city).toHaveValue('zur')
})
