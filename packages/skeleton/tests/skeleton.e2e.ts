import { expect, test } from '../../../tests/support/browser'

test('skeleton follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-skeleton--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
