import { flow } from '../../../tests/flows'

flow('a prompt and a confirm work by keyboard', async ({ ui }) => {
  await ui.openStory('components-message-box--service')
  await ui.press('Tab', 'Tab', 'Enter')
  await ui.role('textbox').has({ focused: true })
  await ui.type('ash\n')
  await ui.role('textbox').has({ description: 'Enter an address such as name@example.com' })
  await ui.isAccessible()
  await ui.type('@example.com\n')
  await ui.role('status').has({ text: 'Invited ash@example.com' })
  await ui.role('alertdialog').isGone()
  await ui.press('Shift+Tab', 'Enter')
  await ui.role('button', 'Cancel').has({ focused: true })
  await ui.press('Tab', 'Enter')
  await ui.role('status').has({ text: 'Deleted' })
  await ui.role('button', 'Delete…').has({ focused: true })
})
