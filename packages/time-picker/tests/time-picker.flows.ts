import { flow } from '../../../tests/flows'

flow('a time is picked by keys and by mouse, on a phone', async ({ ui }) => {
  await ui.resize(320, 640)
  await ui.openStory('components-time-picker--shifts')
  await ui.press('Tab', 'ArrowDown')
  await ui.role('listbox', 'hour').has({ focused: true })
  await ui.press('End', 'ArrowUp', 'Tab', 'PageDown', 'Enter')
  await ui.role('combobox', 'Doors open').has({ value: '5:10 PM', focused: true })
  await ui.role('combobox', 'End').click()
  await ui.role('group', 'End').role('listbox', 'hour').role('option', '07').click()
  await ui.text('Ends the next day').shows()
  await ui.isAccessible()
  await ui.hasNoSideScroll()
  await ui.role('button', 'OK').click()
  await ui.css('output').has({ text: '17:10, 22:00:00 to 07:00:00' })
})
