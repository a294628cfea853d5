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

  // The same date whether the browser puts the day or the month first.
  await ui.type('03032027')
  await pick('Country', 'Japan')
  await pick('City', 'Kyoto')
  await ui.label('Name').fill('Ash')
  await ui.label('Voucher').fill('OAK')
  await ui.label('I accept the safety rules').click()
  await ui.role('button', 'Send').click()
  await ui.css('output').has({
    text: expect.stringContaining(
      '"day":"2027-03-03","time":"10:00","place":{"country":"Japan","city":"Kyoto"},"guests":[{"name":"Ash"',
    ),
  })
})
