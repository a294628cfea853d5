import { expect, flow } from '../../../tests/flows'
import { eventually } from '../../../tests/flows/target'

const focused = { focused: true }

flow('flyouts work by keys, and hand focus back', async ({ ui }) => {
  await ui.openStory('components-menu--top-bar')
  const shop = ui.role('button', 'Shop')
  await ui.role('link', 'Home').focus()
  await ui.press('ArrowRight', 'ArrowDown')
  await ui.role('link', 'Shelves').has(focused)
  await ui.press('End', 'ArrowRight')
  await ui.role('link', 'Oils').has(focused)
  await ui.isAccessible()
  await ui.press('Escape')
  await ui.role('button', 'Care').has(focused)
  await ui.press('Enter', 'Tab', 'Tab', 'Enter')
  await shop.has({ ...focused, attributes: { 'aria-expanded': 'false' } })
  expect(await ui.evaluate(() => location.hash)).toBe('#waxes')
  await ui.press('Space', 'Tab', 'End', 'Tab')
  await ui.role('link', 'Contact').has(focused)
  await ui.role('link', 'Shelves').isGone()
})

flow('a collapsed menu names its icons, and flies out under the mouse', async ({ ui }) => {
  await ui.openStory('components-menu--side-bar')
  await ui.role('link', 'Open').shows()
  await ui.text('Collapse').click()
  await ui.role('link', 'Overview').hover()
  await ui.css('.mt-menu__tip').has({ visible: true, text: 'Overview' })
  await ui.role('button', 'Products').hover()
  await ui.role('button', 'Woods').hover()
  await ui.role('link', 'Ash').shows()
  await eventually(async () => {
    const woods = (await ui.role('button', 'Woods').state()).box
    expect((await ui.role('link', 'Oak').state()).box.x).toBeGreaterThan(woods.x + woods.width)
  })
  await ui.isAccessible()
  await ui.role('link', 'Ash').click()
  await ui.role('link', 'Stock').isGone()
  await ui.text('Collapse').click()
  await ui.role('link', 'Ash').has({ visible: true, attributes: { 'aria-current': 'page' } })
  await ui.role('link', 'Open').isGone()
})
