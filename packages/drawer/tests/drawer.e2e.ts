import { expect, test } from '../../../tests/support/browser'

test('drawer follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-drawer--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
