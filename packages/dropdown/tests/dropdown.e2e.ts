import { expect, test } from '../../../tests/support/browser'

test('dropdown follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-dropdown--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
