import { flow } from '../../../tests/flows'

flow('one dialog edits, cancels and adds', async ({ ui }) => {
  await ui.openStory('forms-form--add-and-edit')
  const [name, dialog] = [ui.label('Name'), ui.role('dialog')]
  await ui.role('button', 'Edit Ash').click()
  await name.fill('Elm')
  await ui.role('button', 'Cancel').click()
  await dialog.isGone()

  await ui.role('button', 'Add').click()
  await name.has({ value: '' })
  await ui.press('Enter')
  await ui.text('Name is required').shows()
  await ui.type('Oak\n')
  await dialog.isGone()
  await ui.role('button', /^Edit (Ash|Oak)$/).hasCount(2)
})

for (const [label, keys, message] of [
  ['Day', '1', 'Day must be a valid date'],
  ['Until', '1', 'Until must be a valid date'],
  ['Seats', '-', 'Seats must be a number'],
]) {
  flow(`unreadable text in ${label} stops the submit, until a reset`, async ({ ui }) => {
    await ui.openStory('forms-form--native-inputs')
    await ui.label(label).focus()
    await ui.type(keys)
    await ui.role('button', 'Send').click()
    await ui.text(message).shows()
    await ui.label(label).has({ focused: true })
    await ui.css('output').has({ text: '' })

    await ui.role('button', 'Reset').click()
    await ui.text(message).isGone()
    await ui.role('button', 'Send').click()
    await ui.css('output').has({ text: 'Sent' })
  })
}
