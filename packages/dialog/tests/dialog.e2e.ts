import { expect, test } from '../../../tests/support/browser'

test('only a whole click on the backdrop closes, and a drag stays in the window', async ({
  page,
  openStory,
}) => {
  await openStory('components-dialog--kinds')
  await page.getByRole('button', { name: 'Add a note' }).dblclick()
  const dialog = page.getByRole('dialog')
  async function drag(from: string, x: number, y: number) {
    await dialog.locator(from).hover()
    await page.mouse.down()
    await page.mouse.move(x, y, { steps: 2 })
    await page.mouse.up()
  }
  await drag('textarea', 5, 600)
  await drag('h2', 1, 1)
  expect(await dialog.boundingBox()).toMatchObject({ x: 0, y: 0 })
  await page.mouse.click(900, 600)
  await expect(dialog).toBeHidden()
})

test('a dialog fades out after the page is back, and never blocks it unseen', async ({
  complaints,
  page,
  openStory,
}) => {
  await openStory('components-dialog--kinds')
  await page.addStyleTag({ content: ':root { --mt-duration: 60s }' })
  const [opener, dialog] = [
    page.getByRole('button', { name: 'Full screen' }),
    page.locator('dialog').last(),
  ]
  await opener.press('Enter')
  await page.keyboard.press('Escape')
  await expect(opener).toBeFocused()
  await expect(dialog).toContainText('Nothing to cut', { useInnerText: true })
  await expect(dialog).toBeVisible()
  await opener.press('Enter')
  await expect(page.locator(':modal')).toHaveCount(1)
  await dialog.evaluate(({ parentElement }) => (parentElement!.hidden = true))
  await expect(page.locator(':modal')).toBeVisible()
  await expect(page.getByText('Add a note')).toBeHidden()
  await page.addStyleTag({ content: '#storybook-root { display: none }' })
  await expect(page.locator(':modal')).toHaveCount(0)
  expect(complaints.splice(0)).toEqual([expect.stringContaining('A dialog was closed')])
})

test('locking the scroll moves nothing', async ({ playwright, launchOptions, storybook }) => {
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    ignoreDefaultArgs: ['--hide-scrollbars'],
  })
  try {
    const page = await browser.newPage()
    await page.goto(`${storybook}/iframe.html?id=components-dialog--kinds`)
    await page.addStyleTag({
      content: '.story { height: 300vh } .story .row { position: fixed; top: 0; right: 0 }',
    })
    const opener = page.getByRole('button', { name: 'Add a note' })
    const measure = async () => [
      await opener.boundingBox(),
      await page.locator('.story').boundingBox(),
    ]
    await opener.waitFor()
    expect(
      await page.evaluate(
        () => (scrollTo(0, 300), innerWidth - document.documentElement.clientWidth),
      ),
    ).toBeGreaterThan(0)
    const before = await measure()
    await opener.click()
    await page.mouse.move(50, 600)
    await page.mouse.wheel(0, 200)
    await page.getByRole('textbox').click()
    expect(await measure()).toEqual(before)
  } finally {
    await browser.close()
  }
})
