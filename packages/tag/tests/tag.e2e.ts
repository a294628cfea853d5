import { expect, test } from '../../../tests/support/browser'

test('tag follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-tag--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
