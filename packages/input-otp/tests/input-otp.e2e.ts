import { expect, test } from '../../../tests/support/browser'

test('input-otp follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-input-otp--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
