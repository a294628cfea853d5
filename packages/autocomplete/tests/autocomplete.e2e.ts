import { expect, test } from '../../../tests/support/browser'

test('autocomplete follows its size in a browser', async ({ page, openStory }) => {
  await openStory('components-autocomplete--sizes')
  await expect(page.getByLabel('Large')).toHaveCSS('font-size', '16px')
})
