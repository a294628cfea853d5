import { expect, test } from '../../../tests/support/browser'

test('menu follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-menu--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
