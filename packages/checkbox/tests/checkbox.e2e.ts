import { expect, expectAccessible, test } from '../../../tests/support/browser'

test('a group works by Tab and Space, and only leaving it is a blur', async ({
  page,
  openStory,
}) => {
  await openStory('components-checkbox--groups')
  await page.getByLabel('Ash').focus()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Walnut')).toBeFocused()
  await expect(page.getByRole('group', { name: 'Woods' })).toHaveAccessibleDescription('Required')
  await page.keyboard.press('Tab')
  await expect(page.getByText('Woods is required')).toBeVisible()
  await expectAccessible(page)

  // The last ticked box is held by `min`.
  await page.keyboard.press('Space')
  await expect(page.getByLabel('Oil')).toBeChecked()
  await page.getByLabel('Oak').press('Space')
  await expect(page.getByLabel('All woods')).toBeChecked({ indeterminate: true })
  await page.getByLabel('All woods').press('Space')
  const posted = await page.evaluate(
    () => `${new URLSearchParams(new FormData(document.querySelector('form')!) as never)}`,
  )
  expect(posted).toBe('wood=Ash&wood=Oak&wood=Walnut&finish=oil')
})
