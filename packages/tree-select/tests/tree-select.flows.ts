import { flow } from '../../../tests/flows'

flow('tree selects search and tick by keyboard, and are accessible when open', async ({ ui }) => {
  await ui.openStory('components-treeselect--departments', { theme: 'dark' })
  await ui.press('Tab')
  await ui.type('sal')
  await ui.role('combobox', 'Department').has({ value: 'sal' })
  await ui.press('Enter', 'Tab', 'ArrowDown', 'End', 'ArrowUp', 'Space')
  await ui.role('tree', 'Visible to').role('treeitem', 'Sales').has({ checked: true })
  await ui.isAccessible()
  await ui.press('Escape')
  await ui.role('tree').isGone()
  await ui.css('output').has({ text: '{"department":2,"readers":[11,3,21,22]}' })
})
