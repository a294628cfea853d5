import { expect, test } from '../../../tests/support/browser'

test('numbers, formats and compositions type undisturbed', async ({ page, openStory }) => {
  await openStory('components-input--typing')
  await page.getByLabel('Amount').pressSequentially('-0.501')
  await expect(page.getByLabel('Amount')).toHaveValue('-0.501')

  const card = page.getByLabel('Card number')
  await card.pressSequentially('12345678')
  for (let left = 0; left < 6; left++) await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('009')
  await expect(card).toHaveValue('1230 0945 678')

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
  await expect(page.locator('output')).toHaveText(
    '{"amount":-0.501,"card":"12300945678","name":"你"}',
  )
})

test('the word limit is full just when maxlength stops typing', async ({ page, openStory }) => {
  await openStory('components-input--variants')
  await page.getByLabel('Title').pressSequentially('😀😀😀😀abcd')
  await expect(page.getByLabel('Title')).toHaveValue('😀😀😀😀ab')
  await expect(page.getByText('10 / 10')).toBeVisible()
})

test('an autosize textarea grows between its bounds', async ({ page, openStory }) => {
  await openStory('components-input--variants')
  const notes = page.getByLabel('Notes')
  for (const [lines, shown] of [
    [1, 2],
    [3, 3],
    [9, 4],
  ]) {
    await notes.fill('a\n'.repeat(lines).trim())
    await expect(notes).toHaveCSS('height', `${shown * 20}px`)
  }
})
