import { expect, test } from '../../../tests/support/browser'

test('loading follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-loading--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
