import { expect, test } from '../../../tests/support/browser'

test('image follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-image--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
