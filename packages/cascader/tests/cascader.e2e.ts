import { expect, test } from '../../../tests/support/browser'

test('cascader follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-cascader--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
