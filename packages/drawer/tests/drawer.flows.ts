import { expect, flow } from '../../../tests/flows'

flow('a drawer stands at its edge, and its footer submits its form', async ({ ui }) => {
  await ui.openStory('components-drawer--sides', { direction: 'rtl' })
  const drawer = ui.role('dialog', 'Delivery address')
  await ui.role('button', 'End').click()
  await drawer.has({ box: expect.objectContaining({ x: 0, y: 0, width: 384 }) })
  await ui.role('button', 'Save').click()
  await ui.role('textbox', /^Town/).has({ focused: true })
  await ui.isAccessible()
  await ui.type('Leeds\n')
  await drawer.isGone()
  await ui.role('button', 'Top').click()
  await drawer.has({ box: expect.objectContaining({ x: 0, y: 0, width: 1280 }) })
})
