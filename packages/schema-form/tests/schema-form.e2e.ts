import { expect, test } from '../../../tests/support/browser'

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
