import { expect, test } from '../../../tests/support/browser'

test('a field shares a line with buttons, and a hidden one leaves no gap', async ({
  page,
  openStory,
}) => {
  await openStory('components-space--uses')
  const boxOf = async (name: string) => (await page.getByRole('button', { name }).boundingBox())!
  const find = await boxOf('Find')
  expect((await page.getByRole('textbox').boundingBox())!.y).toBeGreaterThanOrEqual(find.y)
  expect((await boxOf('Export')).x).toBeCloseTo(find.x + find.width + 8)
  await page.getByRole('textbox').fill('Ada')
  expect((await boxOf('Clear')).x).toBeCloseTo(find.x + find.width + 8)
})
