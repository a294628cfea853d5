import { expect, test } from '../../../tests/support/browser'

test('scrollbar follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-scrollbar--sizes')
  await expect(page.getByText('Large')).toHaveCSS('font-size', '16px')
})
