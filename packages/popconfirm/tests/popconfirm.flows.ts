import { flow } from '../../../tests/flows'

flow('a popconfirm shares its trigger with a tooltip', async ({ ui }) => {
  await ui.openStory('components-popconfirm--deleting', { theme: 'dark' })
  const trigger = ui.role('button', 'Delete Drawing.pdf')
  await trigger.hover()
  await ui.role('tooltip').shows()
  await trigger.click()
  await ui.role('tooltip').isGone()
  await ui.role('button', 'Cancel').has({ focused: true })
  await ui.isAccessible()
  await ui.press('Tab', 'Enter')
  await trigger.isGone()
  await ui.role('alertdialog').isGone()
})
