import { expect, test } from '../../../tests/support/browser'

test('breadcrumb follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-breadcrumb--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
