import { expect, test } from '../../../tests/support/browser'

test('slider follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-slider--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
