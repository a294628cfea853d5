import { flow } from '../../../tests/flows'

flow(
  'a group is one tab stop, and arrows choose, past a disabled radio',
  async ({ ui, engineName }) => {
    await ui.openStory('components-radio--groups')
    await ui.press('Tab', 'ArrowDown')
    await ui.role('radiogroup', 'Wood').label('Oak').has({ checked: true })
    await ui.press('Tab')
    await ui.label('Free').has({ focused: true })
    await ui.press('Tab', 'ArrowRight')
    await ui.label('Year').has({ checked: true })
    await ui.press('ArrowRight')
    // WebKit's own radios stop at the last one.
    await ui.label(engineName === 'webkit' ? 'Year' : 'Week').has({ checked: true })
  },
)

flow('the mouse chooses by a radio’s text, but not a disabled one', async ({ ui }) => {
  await ui.openStory('components-radio--groups')
  for (const text of ['Oak', 'Elm', 'Pro', 'Week']) await ui.text(text).click()
  for (const text of ['Oak', 'Pro', 'Week']) await ui.label(text).has({ checked: true })
})

flow('the focus ring follows the arrow keys', async ({ ui }) => {
  await ui.openStory('components-radio--groups')
  await ui.press('Tab', 'ArrowDown')
  await ui.label('Oak').has({ focused: true, style: { 'outline-style': 'solid' } })
  await ui.press('Tab', 'Tab', 'ArrowRight')
  await ui
    .role('radiogroup', 'Period')
    .css('label')
    .at(-1)
    .has({ text: 'Year', style: { 'outline-style': 'solid' } })
})
