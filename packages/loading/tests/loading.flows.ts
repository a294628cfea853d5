import { expect, flow } from '../../../tests/flows'

flow('a cover hides the visible part of a scrolled box, and gives focus back', async ({ ui }) => {
  await ui.openStory('components-loading--covers')
  await ui.takeClock('stopped')
  const reload = ui.role('button', 'Reload')
  await reload.focus()
  await ui.press('Enter')
  const { box } = await ui.role('region', 'Orders').state()
  await ui
    .css('.mt-loading')
    .has({ box: expect.objectContaining({ y: box.y + 1, height: box.height - 2 }) })
  await ui.advance(2000)
  await reload.has({ focused: true })

  await ui.press('Enter')
  await ui.role('button', 'Help').click()
  await ui.role('button', 'Close').click()
  await ui.role('dialog').isGone()
})

flow('a cover of the window holds against Escape', async ({ ui }) => {
  await ui.openStory('components-loading--covers')
  await ui.takeClock('stopped')
  await ui.role('button', 'Export').focus()
  await ui.press('Enter', 'Escape', 'Escape', 'Tab')
  await ui.role('dialog', 'Exporting orders').has({ focused: true })
  await ui.advance(2000)
  await ui.role('button', 'Export').has({ focused: true })
})
