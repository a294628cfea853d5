import { expect, expectAccessible, test } from '../../../tests/support/browser'

test.describe(() => {
  test.use({ timezoneId: 'Asia/Kolkata' })

  test('a JSON Schema form follows its discriminator and submits valid JSON', async ({
    page,
    openStory,
  }) => {
    await openStory('forms-schema-form--json-schema')
    await page.getByLabel('Starts at').fill('2027-03-06T10:00')
    await page.getByRole('combobox', { name: 'By' }).press('c')
    await page.keyboard.press('Enter')
    await page.getByLabel('Number').fill('42')
    await expectAccessible(page)
    await page.keyboard.press('Enter')
    await expect(page.locator('output')).toHaveText(
      '{"email":"ash@example.com","tags":["oak"],"labels":{"team":"Joinery"},"pay":{"by":"card","number":"42"},"startsAt":"2027-03-06T10:00:00+05:30"}',
    )
  })
})

test('a failed submit opens the tab that holds the error', async ({ page, openStory }) => {
  await openStory('forms-schema-form--controls')
  await page.getByRole('textbox', { name: 'Item' }).waitFor()
  await page.waitForLoadState('networkidle')
  await page.getByRole('button', { name: 'Send' }).click()
  await expect(page.getByRole('combobox', { name: 'Wood' })).toBeFocused()
  await expectAccessible(page)
})
