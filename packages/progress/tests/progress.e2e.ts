import { expect, test } from '../../../tests/support/browser'

test('progress follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-progress--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
