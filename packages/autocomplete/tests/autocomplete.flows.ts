import { flow } from '../../../tests/flows'

flow('an autocomplete suggests, gives way to Escape, and keeps free text', async ({ ui }) => {
  await ui.resize(320, 640)
  await ui.openStory('components-autocomplete--trip')
  await ui.press('Tab')
  await ui.type('lon')
  await ui.role('option').hasCount(2)
  await ui.press('ArrowDown')
  await ui.isAccessible()
  await ui.role('option', /Heathrow/).click()
  await ui.role('combobox', 'Airport').has({ value: 'London Heathrow', focused: true })
  await ui.role('combobox', 'Purpose').fill('Trade')
  await ui.role('option').hasCount(1)
  await ui.press('Escape')
  await ui.role('listbox').isGone()
  await ui.role('combobox', 'Purpose').has({ value: 'Trade' })
})
