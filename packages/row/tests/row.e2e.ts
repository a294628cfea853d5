import { expect, test } from '../../../tests/support/browser'

test('row follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-row--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
