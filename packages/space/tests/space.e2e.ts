import { expect, test } from '../../../tests/support/browser'

test('space follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-space--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
