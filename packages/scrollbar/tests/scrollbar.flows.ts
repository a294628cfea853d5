import { flow } from '../../../tests/flows'

flow('a scrollbar is a tab stop that keys scroll, while it overflows', async ({ ui }) => {
  await ui.openStory('components-scrollbar--lists')
  const log = ui.role('region', 'Activity')
  await log.has({ box: { height: 128 }, attributes: { tabindex: '0' } })
  await ui.press('Tab')
  await log.has({ focused: true })
  await ui.press('ArrowDown')
  await ui.text('0 px down').isGone()
  await ui.role('button', 'Keep two').click()
  await ui.css('[aria-label=Activity][tabindex]').isGone()
  await ui.role('button', 'Keep two').focus()
  await ui.press('Tab')
  await ui.role('region', 'Offices').has({ focused: true })
})
