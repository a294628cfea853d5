import { expect, test } from '../../../tests/support/browser'

test('a composition reaches the model only when it ends', async ({ page, openStory }) => {
  await openStory('components-input--typing')
  await page.getByLabel('Name').focus()
  const ime = await page.context().newCDPSession(page)
  for (const text of ['n', 'ni', 'ni ']) {
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
  }
  await expect(page.locator('output')).toContainText('"name":""')
  await ime.send('Input.insertText', { text: '你' })
  await expect(page.locator('output')).toHaveText('{"amount":null,"card":"","name":"你"}')
})

test('the word limit is full just when maxlength stops typing', async ({ page, openStory }) => {
  await openStory('components-input--variants')
  await page.getByLabel('Title').pressSequentially('😀😀😀😀abcd')
  await expect(page.getByLabel('Title')).toHaveValue('😀😀😀😀ab')
  await expect(page.getByText('10 / 10')).toBeVisible()
})
