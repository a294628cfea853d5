import { expect, test } from '../../../tests/support/browser'

test('time-picker follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-time-picker--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
