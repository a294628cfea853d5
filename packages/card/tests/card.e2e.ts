import { expect, test } from '../../../tests/support/browser'

test('card follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-card--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
