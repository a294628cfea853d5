import { expect, test } from '../../../tests/support/browser'

test('popover follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-popover--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
