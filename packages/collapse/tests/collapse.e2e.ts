import { expect, test } from '../../../tests/support/browser'

test('collapse follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-collapse--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
