import { expect, expectAccessible, test } from '../../../tests/support/browser'

test('the three kinds work by keyboard, and are accessible when open', async ({
  page,
  openStory,
}) => {
  await openStory('components-select--kinds', { theme: 'dark' })
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowDown')
  await expect(
    page.getByRole('listbox', { name: 'Wood' }).getByRole('group', { name: 'Softwood' }),
  ).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.type('ol')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('combobox', { name: 'Wood' })).toHaveValue('Olive')

  await page.keyboard.type('krakow\n')
  await page.keyboard.type('lodz\n')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Backspace')
  await page.keyboard.type('soa\n')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await page.keyboard.press('Enter')
  await expect(page.locator('output')).toHaveText(
    '{"wood":"olive","city":{"id":2},"finishes":["Oil","Soap"]}',
  )
})

test('the list escapes a scrolling modal dialog, and Escape closes it first', async ({
  page,
  openStory,
}) => {
  await openStory('components-select--in-a-dialog')
  await page.getByRole('button', { name: 'Open' }).click()
  const [select, dialog, last] = [
    page.getByRole('combobox'),
    page.getByRole('dialog'),
    page.getByRole('option', { name: 'Oak' }),
  ]
  await select.click()
  await expect
    .poll(async () =>
      Math.abs(
        (await page.getByRole('listbox').boundingBox())!.y - (await select.boundingBox())!.y - 44,
      ),
    )
    .toBeLessThan(8)
  const [inner, outer] = [(await last.boundingBox())!, (await dialog.boundingBox())!]
  expect(inner.y).toBeGreaterThan(outer.y + outer.height)
  await page.mouse.click(inner.x + 20, inner.y + 10)
  await expect(select).toHaveValue('Oak')
  await select.press('ArrowDown')
  await page.keyboard.press('Escape')
  await expect(dialog).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(dialog).toBeHidden()
})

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

test('a remote search shows loading, failure and emptiness', async ({ page, openStory }) => {
  await openStory('components-select--remote')
  const [select, popover] = [page.getByRole('combobox'), page.locator(':popover-open')]
  await select.fill('fail')
  await expect(popover).toContainText('could not be loaded')
  await select.fill('zz')
  await expect(popover).toHaveText('No matches')
  await select.fill('cl')
  await page.getByRole('option', { name: 'clamp' }).click()
  await expect(select).toHaveValue('clamp')
})
