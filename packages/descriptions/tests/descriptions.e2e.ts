import { expect, test } from '../../../tests/support/browser'

test('descriptions follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-descriptions--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
