import { expect, test } from '../../../tests/support/browser'

test.use({ hasTouch: true })

test('a tap shows a tooltip, on a disabled button too, and the next hides it', async ({
  page,
  openStory,
}) => {
  await openStory('components-tooltip--hints')
  for (const count of [1, 0]) {
    await page.getByRole('button', { name: 'Ship' }).tap({ force: true })
    await expect(page.getByRole('tooltip')).toHaveCount(count)
  }
})
