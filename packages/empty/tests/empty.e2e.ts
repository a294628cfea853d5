import { expect, test } from '../../../tests/support/browser'

test('empty follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-empty--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
