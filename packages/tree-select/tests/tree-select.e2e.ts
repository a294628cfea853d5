import { expect, test } from '../../../tests/support/browser'

test('tree-select follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-tree-select--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
