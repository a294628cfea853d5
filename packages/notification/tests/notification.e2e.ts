import { expect, test } from '../../../tests/support/browser'

test('notification follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-notification--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
