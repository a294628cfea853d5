import { expect, test } from '../../../tests/support/browser'

test('tooltip follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-tooltip--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
