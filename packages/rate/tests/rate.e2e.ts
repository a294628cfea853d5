import { expect, test } from '../../../tests/support/browser'

test('rate follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-rate--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
