import { expect, test } from '../../../tests/support/browser'

test('suggestions follow a composition, and one can end it', async ({ page, openStory }) => {
  await openStory('components-autocomplete--trip')
  const purpose = page.getByRole('combobox', { name: 'Purpose' })
  await purpose.click()
  const ime = await page.context().newCDPSession(page)
  for (const text of ['t', 'tr', 'tra']) {
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
    await expect(purpose).toHaveValue(text)
  }
  await expect(page.getByRole('option')).toHaveText(['Trade fair', 'Training'])
  await page.getByRole('option', { name: 'Training' }).click()
  await expect(page.getByRole('listbox')).toBeHidden()
  await purpose.blur()
  await expect(purpose).toHaveValue('Training')
})
