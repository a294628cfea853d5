import { expect, test } from '../../../tests/support/browser'

for (const size of ['default', 'small']) {
  test(`10,000 options render only what is in view (${size})`, async ({ page, openStory }) => {
    await openStory('components-select--ten-thousand', { size })
    const select = page.getByRole('combobox')
    const option = (number: number) =>
      page.getByRole('option', { name: `Part ${number}`, exact: true })
    await select.click()
    await expect(option(5000)).toBeInViewport()
    await page.keyboard.press('PageDown')
    await expect(option(5010)).toBeInViewport({ ratio: 0.9 })
    await expect(option(5010)).toHaveAttribute('aria-posinset', '5010')
    await page.getByRole('listbox').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await expect(option(10000)).toBeInViewport({ ratio: 0.9 })
    expect(await page.getByRole('option').count()).toBeLessThan(40)
    await expect(
      page.locator(`[id="${await select.getAttribute('aria-activedescendant')}"]`),
    ).toHaveText('Part 5010')

    await page.keyboard.type('part 9')
    await expect(option(9)).toBeInViewport()
    await page.keyboard.type('999\n')
    await expect(select).toHaveValue('Part 9999')
  })
}
