import { expect, expectAccessible, test } from '../../../tests/support/browser'

test('a booking: dependent options, a failure, rows and a remote rule', async ({
  page,
  openStory,
}) => {
  await openStory('forms-schema-form--booking')
  const pick = async (label: string, name: string) => {
    await page.getByRole('combobox', { name: label }).click()
    await page.getByRole('option', { name }).click()
  }
  await expect(page.getByLabel('City')).toBeDisabled()
  await pick('Country', 'Nowhere')
  await expect(page.getByRole('button', { name: 'Try again' })).toBeVisible()
  await page.getByRole('button', { name: 'Send' }).click()
  await expect(page.getByLabel('Day')).toBeFocused()
  await expectAccessible(page)

  await page.getByLabel('Day').fill('2027-03-06')
  await pick('Country', 'Japan')
  await pick('City', 'Kyoto')
  await page.getByLabel('Name').fill('Ash')
  await page.getByLabel('Voucher').fill('OAK')
  await page.getByText('I accept the safety rules').click()
  await page.getByRole('button', { name: 'Send' }).click()
  await expect(page.locator('output')).toContainText(
    '"place":{"country":"Japan","city":"Kyoto"},"guests":[{"name":"Ash"',
  )
})

test.describe(() => {
  test.use({ timezoneId: 'Asia/Kolkata' })

  test('a JSON Schema form follows its condition and submits valid JSON', async ({
    page,
    openStory,
  }) => {
    await openStory('forms-schema-form--json-schema')
    await page.getByLabel('Email').fill('ash@example.com')
    await page.getByLabel('Plan').press('t')
    await page.keyboard.press('Enter')
    await page.getByLabel('Starts at').fill('2027-03-06T10:00')
    await page.getByLabel('Seats').fill('3')
    await page.keyboard.press('Enter')
    await expect(page.locator('output')).toHaveText(
      '{"email":"ash@example.com","plan":"team","startsAt":"2027-03-06T10:00:00+05:30","seats":3}',
    )
  })
})
