import { expect, test } from '../../../tests/support/browser'

test('color-picker follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-color-picker--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
