import { expect, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'
import { moveIntoShadowRoot } from '../../../tests/support/shadow-story'

for (const root of ['the document', 'a shadow root']) {
  test(`focus stays in a list as rows move and go, in ${root}`, async ({ page, openStory }) => {
    await openStory('forms-form--lists')
    if (root === 'a shadow root') await moveIntoShadowRoot(page)
    const button = (name: string) => page.getByRole('button', { name })
    await button('Add a guest').click()
    await button('Move guest 3 up').focus()
    await hold(page, 'Enter')
    await expect(button('Move guest 2 up')).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(page.getByRole('textbox', { name: 'Guest 1' })).toBeFocused()

    await button('Remove guest 1').focus()
    await hold(page, 'Enter')
    await expect(page.getByRole('textbox')).toHaveCount(2)
    await expect(button('Remove guest 1')).toBeFocused()
    await button('Remove guest 2').press('Enter')
    await expect(button('Add a guest')).toBeFocused()
  })
}

test('a double click removes one row, and leaves focus in the list', async ({
  page,
  openStory,
}) => {
  await openStory('forms-form--lists')
  const remove = page.getByRole('button', { name: /^Remove/ })
  await doubleClick(remove.first())
  await expect(remove).toHaveCount(1)
  await expect(remove).toBeFocused()
})
