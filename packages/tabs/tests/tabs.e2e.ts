import { expect, test } from '../../../tests/support/browser'

test('tabs follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-tabs--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
