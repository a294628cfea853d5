import { expect, test } from '../../../tests/support/browser'

test('upload follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-upload--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
