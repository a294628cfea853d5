import { expect, test } from '../../../tests/support/browser'

test('a search narrows while it is composed, and leaves the composition alone', async ({
  page,
  openStory,
}) => {
  await openStory('components-select--kinds')
  const city = page.getByRole('combobox', { name: 'City' })
  await city.click()
  const ime = await page.context().newCDPSession(page)
  for (const text of ['k', 'kr', 'kra']) {
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
    await expect(city).toHaveValue(text)
  }
  await expect(page.getByRole('option')).toHaveText(['Kraków'])
  await ime.send('Input.insertText', { text: 'zü' })
  await page.keyboard.type('r')
  await expect(city).toHaveValue('zür')
  await expect(page.getByRole('option')).toHaveText(['Zürich'])
})
