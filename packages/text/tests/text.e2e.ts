import { expect, test } from '../../../tests/support/browser'

test('text follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-text--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
