import { flow } from '../../../tests/flows'

flow('a loading button keeps focus and ignores mouse and keyboard', async ({ ui }) => {
  await ui.openStory('components-button--states')
  await ui.takeClock('stopped')
  const save = ui.role('button', 'Save')
  await save.focus()
  await ui.press('Enter')
  await save.has({ attributes: { 'aria-busy': 'true' } })
  await ui.press('Enter', 'Space')
  await save.has({ focused: true })
  await save.click()
  await ui.text('Saves: 1').shows()
})

flow(
  'a button is pressed by Space and by the mouse, and Tab skips a disabled one',
  async ({ ui }) => {
    await ui.openStory('components-button--states')
    await ui.takeClock('stopped')
    await ui.press('Tab', 'Space')
    await ui.text('Saves: 1').shows()
    await ui.advance(2000)
    await ui.press('Tab')
    await ui.role('button', 'Add row').has({ focused: true })
    await ui.role('button', 'Save').click()
    await ui.text('Saves: 2').shows()
  },
)
