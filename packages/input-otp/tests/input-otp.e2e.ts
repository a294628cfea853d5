import { expect, test } from '../../../tests/support/browser'

test('a code takes an input method’s digits, and a click picks a cell', async ({
  page,
  openStory,
}) => {
  await openStory('components-input-otp--codes')
  const code = page.getByLabel('Code', { exact: true })
  await code.focus()
  const ime = await page.context().newCDPSession(page)
  for (const text of ['１', '１２', '１２３'])
    await ime.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    })
  await ime.send('Input.insertText', { text: '１２３' })
  await expect(code).toHaveValue('123')
  await page.getByText('2', { exact: true }).click({ force: true })
  await page.keyboard.type('9')
  await expect(code).toHaveValue('193')
})
