import { flow } from '../../../tests/flows'

flow('by keyboard alone, one dialog edits and then adds, with a form in tabs', async ({ ui }) => {
  await ui.openStory('screens-examples--customers')
  const [name, taxNumber] = [ui.role('textbox', /^Name/), ui.role('textbox', /^Tax number/)]
  const isSelected = { attributes: { 'aria-selected': 'true' } }

  await ui.press('Tab', 'Tab', 'Enter')
  await ui.role('dialog', 'Edit a customer').has({ focused: true })
  await ui.press('Tab', 'Tab', 'Tab')
  await name.has({ focused: true, value: 'Northern Stairs' })
  await ui.press('Control+a', 'Backspace', 'Shift+Tab', 'ArrowRight', 'Tab')
  await ui.role('tab', 'Contact (Has errors)').shows()
  await taxNumber.has({ focused: true, value: 'GB123456789' })

  // Each Escape takes one layer: the tooltip, the question, the dialog.
  await ui.press('Tab')
  await ui.role('tooltip').shows()
  await ui.press('Escape')
  await ui.role('tooltip').isGone()
  await ui.press('Tab', 'Tab')
  await ui.role('button', 'Delete').has({ focused: true })
  await ui.press('Enter')
  await ui.role('alertdialog').role('button', 'Cancel').has({ focused: true })
  await ui.isAccessible()
  await ui.press('Escape')
  await ui.role('button', 'Delete').has({ focused: true })
  await ui.press('Escape')
  await ui.role('dialog').isGone()
  await ui.role('button', 'Edit Northern Stairs').has({ focused: true })

  await ui.press('Shift+Tab', 'Enter')
  await ui.role('dialog', 'Add a customer').has({ focused: true })
  await ui.role('tab', 'Contact').has(isSelected)
  await ui.css('[aria-invalid=true]').isGone()
  await ui.role('combobox').has({ value: '' })
  await ui.role('textbox', 'Email').has({ value: '' })
  await ui.press('Tab', 'Tab', 'Tab')
  await ui.type('Valley Homes')
  await ui.press('Tab', 'ArrowDown', 'b', 'b', 'Enter', 'Tab', 'Enter')

  await ui.role('tab', 'Billing (Has errors)').has(isSelected)
  await taxNumber.has({ focused: true, value: '', description: 'Tax number is required' })
  await ui.type('GB555\n')
  await ui.role('dialog').isGone()
  await ui.role('alert').has({ text: 'Saved Valley Homes' })
  await ui.role('button', 'Edit Valley Homes').shows()
  await ui.role('button', 'Add').has({ focused: true })
})
