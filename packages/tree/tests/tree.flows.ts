import { expect, flow } from '../../../tests/flows'

flow('a tree works by keyboard, right to left too', async ({ ui }) => {
  await ui.openStory('components-tree--permissions', { direction: 'rtl' })
  await ui.role('treeitem', 'Orders').has({ attributes: { 'aria-checked': 'mixed' } })
  await ui.press('Tab', 'Tab', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'Space', 'Tab', 'Enter')
  await ui.role('treeitem', 'View orders').isGone()
  await ui.css('output').has({ text: '1, 2, 11, 21, 211' })
})

flow(
  '10,000 nodes with no height are virtual, and a failed load is tried again',
  async ({ ui }) => {
    await ui.openStory('components-tree--large-and-lazy')
    await ui.role('treeitem', 'Archive').click()
    await ui.role('alert').shows()
    await ui.isAccessible()
    await ui.press('ArrowRight')
    await ui.role('treeitem', 'January.pdf').shows()

    await ui.press('Tab', 'End', 'Space')
    await ui.role('treeitem', 'Bin 100.99').has({ checked: true })
    await ui.role('treeitem', 'Bin 100.95').click()
    await ui.role('treeitem', 'Bin 100.95').has({ checked: true })
    expect(
      await ui.evaluate(() => document.querySelectorAll('[role=treeitem]').length),
    ).toBeLessThan(60)
  },
)
