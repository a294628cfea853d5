import { expect, test } from '../../../tests/support/browser'

test('container follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-container--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
