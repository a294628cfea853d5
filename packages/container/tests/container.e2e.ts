import { expect, test } from '../../../tests/support/browser'

test('a header stacks the parts, and the main part scrolls beside the aside', async ({
  page,
  openStory,
}) => {
  await openStory('components-container--page')
  const [header, aside, main, footer] = await Promise.all(
    ['header', 'aside', 'main', 'footer'].map(
      async (part) => (await page.locator(`.story ${part}`).boundingBox())!,
    ),
  )
  expect([header.height, aside.width]).toEqual([56, 176])
  expect(main).toMatchObject({ x: aside.x + aside.width, y: header.y + header.height, height: 158 })
  expect(footer.y).toBe(main.y + main.height)

  await expect(page.locator('.story header')).toHaveCSS('border-bottom-width', '1px')
  await expect(page.locator('.story aside')).toHaveCSS('border-right-width', '1px')
  // A block space fills the header's line, in the middle of its height.
  const avatar = (await page.locator('.story .mt-avatar').boundingBox())!
  expect(avatar.x + avatar.width).toBe(header.x + header.width - 16)
  expect(avatar.y + avatar.height / 2).toBeCloseTo(header.y + (header.height - 1) / 2)
})
