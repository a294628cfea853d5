import { expect, expectNoSideScroll, test } from '../../../tests/support/browser'

test('an upload takes the same file twice, wraps its name, and holds up the submit', async ({
  page,
  openStory,
}) => {
  await page.setViewportSize({ width: 320, height: 900 })
  await openStory('components-upload--claim')
  const receipts = page.getByRole('group', { name: 'Receipts' })
  const send = page.getByRole('button', { name: 'Send the claim' })
  await send.click()
  await expect(receipts).toHaveAccessibleDescription(/Train tickets.pdf was not uploaded/)
  await receipts.getByRole('button', { name: /^Remove Train/ }).press('Enter')
  await expect(receipts.getByRole('button', { name: /^Remove Hotel/ })).toBeFocused()

  const name = `${'فاتورة'.repeat(20)}.PDF`
  for (const key of ['Enter', 'Space']) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      receipts.getByRole('button', { name: /^Drop/ }).press(key),
    ])
    await chooser.setFiles({ name, mimeType: 'application/pdf', buffer: Buffer.from('%PDF') })
  }
  await send.click()
  await expect(page.getByText('The claim was sent')).toBeVisible()
  expect(await receipts.getByRole('img', { name: `${name} was uploaded` }).count()).toBe(2)
  await expectNoSideScroll(page)
})
