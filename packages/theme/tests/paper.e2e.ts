import { expect, expectAccessible, expectNoSideScroll, test } from '../../../tests/support/browser'

for (const theme of ['light', 'dark', 'auto']) {
  test(`print is dark on light and keeps each state, from ${theme}`, async ({
    page,
    openStory,
  }) => {
    await page.emulateMedia({ media: 'print', colorScheme: 'dark' })
    await openStory('theme-tokens--paper', { theme })
    await expect(page.getByText('Oiled')).toHaveCSS('color', 'rgb(28, 32, 41)')
    for (const state of [
      page.getByRole('checkbox'),
      page.getByRole('switch'),
      page.getByRole('radio', { name: 'Elm' }),
      page.locator('label', { hasText: 'Tuesday' }),
      page.getByRole('button', { name: 'Confirm' }),
      page.getByRole('listitem').getByText('2', { exact: true }),
      page.locator('.mt-select__tag'),
    ]) {
      await expect(state).toHaveCSS('print-color-adjust', 'exact')
    }
    await expectAccessible(page)
  })
}

test('five radio buttons, and five buttons, wrap at 320 px', async ({ page, openStory }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await openStory('theme-tokens--paper')
  await expectNoSideScroll(page)
  for (const name of ['Delivery', 'Actions']) {
    const parts = page.getByLabel(name).locator('> *')
    const [first, last] = [await parts.first().boundingBox(), await parts.last().boundingBox()]
    expect(last!.y).toBeGreaterThan(first!.y)
    expect(last!.height).toBe(first!.height)
    await expect(parts.last()).toBeInViewport({ ratio: 0.9 })
  }
})
