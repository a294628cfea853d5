import { expect, test } from '../../../tests/support/browser'

test('date-picker follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-date-picker--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
