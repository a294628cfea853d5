import { expect, flow } from '../../../tests/flows'

flow('a booking: dependent options, a failure, rows and a remote rule', async ({ ui }) => {
  await ui.openStory('forms-schema-form--booking')
  const pick = async (label: string, name: string) => {
    await ui.role('combobox', label).click()
    await ui.role('option', name).click()
  }
  await ui.label('City').has({ disabled: true })
  await pick('Country', 'Nowhere')
  await ui.role('button', 'Try again').shows()
  await ui.role('button', 'Send').click()
  await ui.label('Day').has({ focused: true })
  await ui.isAccessible()

  // Engines differ in the order of the parts, and in whether a full part moves on by itself.
  await ui.press('1', 'ArrowRight', '1', 'ArrowRight')
  await ui.type('2027')
  await pick('Country', 'Japan')
  await pick('City', 'Kyoto')
  await ui.label('Name').fill('Ash')
  await ui.label('Voucher').fill('OAK')
  await ui.label('I accept the safety rules').click()
  await ui.role('button', 'Send').click()
  await ui.css('output').has({
    text: expect.stringContaining(
      '"day":"2027-01-01","time":"10:00","place":{"country":"Japan","city":"Kyoto"},"guests":[{"name":"Ash"',
    ),
  })
})
