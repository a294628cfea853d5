import { expect, test } from '../../../tests/support/browser'

test('badge follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-badge--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
