import { expect, test } from '../../../tests/support/browser'

test('tree follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-tree--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
