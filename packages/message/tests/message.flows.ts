import { flow } from '../../../tests/flows'

flow('confirm is modal, starts on the safe button, and Escape cancels', async ({ ui }) => {
  await ui.openStory('components-message--service', { theme: 'dark', locale: 'de' })
  const [opener, cancel] = [ui.role('button', 'Delete…'), ui.role('button', 'Abbrechen')]
  await opener.focus()
  await ui.press('Enter')
  await cancel.has({ focused: true })
  await ui.role('alertdialog').has({ style: { 'background-color': 'rgb(32, 35, 42)' } })
  await ui.isAccessible()
  await ui.press('Escape')
  await ui.role('alert').has({ text: 'Kept' })
  await opener.has({ focused: true })
  await ui.press('Enter')
  await cancel.has({ focused: true })
  await ui.press('Tab', 'Enter')
  await ui.role('alert').at(-1).has({ text: 'Deleted' })
})

flow('a message waits under the mouse', async ({ ui }) => {
  await ui.openStory('components-message--service')
  await ui.takeClock('running')
  await ui.role('button', 'Save').click()
  await ui.role('alert').hover()
  await ui.advance(10_000)
  await ui.isAccessible()
  await ui.role('alert').shows()
  await ui.movePointer(0, 400)
  await ui.advance(3000)
  await ui.role('alert').isGone()
})

flow('a message can be reached over a modal dialog, and outlives it', async ({ ui }) => {
  await ui.openStory('components-message--service')
  await ui.role('button', 'From a dialog…').click()
  await ui.role('button', 'Warn').click(2)
  await ui.role('alert').hasCount(2)
  await ui.role('button', 'Close').at(0).click()
  await ui.press('Escape')
  await ui.role('dialog').isGone()
  await ui.role('alert').has({ visible: true })
})
