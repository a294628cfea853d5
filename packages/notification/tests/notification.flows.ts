import { flow } from '../../../tests/flows'

flow('a notification is usable above a dialog, and outlives it', async ({ ui }) => {
  await ui.openStory('components-notification--service')
  await ui.role('button', 'Pay…').click()
  await ui.role('button', 'Pay now').focus()
  await ui.press('Enter', 'Enter')
  await ui.role('alert').hasCount(2)
  await ui.isAccessible()
  await ui.press('Tab', 'Enter')
  await ui.role('alert').hasCount(1)
  await ui.role('button', 'Pay now').has({ focused: true })
  await ui.press('Escape')
  await ui.role('dialog').isGone()
  await ui.role('alert').role('button', 'Close').click()
  await ui.role('alert').isGone()
})
