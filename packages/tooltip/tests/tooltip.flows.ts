import { expect, flow } from '../../../tests/flows'

flow(
  'a tooltip shows on focus and on a disabled button, can be hovered, and fits',
  async ({ ui }) => {
    await ui.openStory('components-tooltip--hints')
    await ui.press('Tab')
    await ui.role('button', 'Copy').has({ description: 'Copy the order’s number' })
    await ui.isAccessible()
    await ui.press('Escape')
    await ui.role('tooltip').isGone()

    await ui.takeClock('running')
    await ui.role('button', 'Ship').hover()
    await ui.role('tooltip', 'Pay the deposit first').hover()
    await ui.advance(1000)
    await ui.role('tooltip').shows()
    await ui.movePointer(5, 400)
    await ui.role('tooltip').isGone()

    await ui.resize(500, 500)
    await ui.role('button', 'Kiln dried').hover()
    await ui.role('tooltip').has({ attributes: { 'data-side': 'bottom' } })
    const { box } = await ui.role('tooltip').state()
    expect([box.x > 0, box.x + box.width < 500]).toEqual([true, true])
  },
)
