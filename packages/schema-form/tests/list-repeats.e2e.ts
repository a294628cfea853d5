import { expect, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'

test('a double click, or a held key, removes one row', async ({ page, openStory }) => {
  await openStory('forms-schema-form--booking')
  const remove = page.getByRole('button', { name: 'Remove', exact: true })
  await remove.first().waitFor()
  for (let added = 0; added < 2; added++)
    await page.getByRole('button', { name: 'Add a guest' }).click()
  await doubleClick(remove.first())
  await expect(remove).toHaveCount(2)
  await remove.first().focus()
  await hold(page, 'Enter')
  await expect(remove).toHaveCount(1)
  await expect(remove).toBeFocused()
})
