import { expect, test } from '../../../tests/support/browser'

test('link follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-link--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
