import { expect, test } from '../../../tests/support/browser'

test('avatar follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-avatar--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
