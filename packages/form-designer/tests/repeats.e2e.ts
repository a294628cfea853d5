import { expect, test } from '../../../tests/support/browser'
import { doubleClick, hold } from '../../../tests/support/gestures'
import { moveIntoShadowRoot } from '../../../tests/support/shadow-story'

test('a double click, or a held key, removes one item or option', async ({ page, openStory }) => {
  await openStory('forms-form-designer--empty')
  const [palette, canvas, panel] = ['Add a field', 'Form', 'Properties'].map((name) =>
    page.getByRole('group', { name, exact: true }),
  )
  const items = canvas.getByRole('button', { name: /Select/ })
  await palette.getByRole('button', { name: 'Select' }).click({ clickCount: 4 })
  await expect(items).toHaveCount(4)

  const options = panel.getByRole('group', { name: /^Option/ })
  const count = await options.count()
  await doubleClick(options.first().getByRole('button', { name: 'Remove' }))
  await expect(options).toHaveCount(count - 1)

  await items.first().click()
  await doubleClick(canvas.getByRole('button', { name: 'Remove' }))
  await expect(items).toHaveCount(3)
  await hold(page, 'Delete')
  await expect(items).toHaveCount(2)
  await expect(items.first()).toBeFocused()
})

test('undo leaves focus where it is, in a shadow root too', async ({ page, openStory }) => {
  await openStory('forms-form-designer--empty')
  await moveIntoShadowRoot(page)
  const add = page.getByRole('button', { name: 'Select', exact: true })
  await add.press('Enter')
  await page.keyboard.press('Control+z')
  await expect(page.getByText('Drag a field here')).toBeVisible()
  await expect(add).toBeFocused()
})
