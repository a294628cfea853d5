import { flow } from '../../../tests/flows'

flow('a switch toggles by Space, and keeps focus while it waits', async ({ ui }) => {
  await ui.openStory('components-switch--states')
  await ui.press('Tab', 'Space')
  await ui.role('switch', 'Send receipts').has({ checked: false })
  const backups = ui.role('switch', /^Backups/)
  await backups.focus()
  await ui.press('Space')
  await backups.has({ checked: true, focused: true })
})

flow('the mouse toggles a switch, but not a disabled one', async ({ ui }) => {
  await ui.openStory('components-switch--states')
  for (const text of ['Disabled', 'Send receipts']) await ui.text(text).click()
  await ui.role('switch', 'Send receipts').has({ checked: false })
  await ui.role('switch', 'Disabled').has({ checked: true })
})
