import { expect, test } from '../../../tests/support/browser'

test('popconfirm follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-popconfirm--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
