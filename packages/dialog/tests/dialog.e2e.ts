import { expect, test } from '../../../tests/support/browser'

test('dialog follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-dialog--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
