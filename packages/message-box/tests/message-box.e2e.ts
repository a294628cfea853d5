import { expect, test } from '../../../tests/support/browser'

test('message-box follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-message-box--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
