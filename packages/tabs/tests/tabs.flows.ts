import { expect, flow, type Driver } from '../../../tests/flows'
import { eventually } from '../../../tests/flows/target'

const selected = { attributes: { 'aria-selected': 'true' } }

const isInView = (ui: Driver, name: string) =>
  eventually(async () => {
    const list = (await ui.role('tablist', 'Sheets').state()).box
    const tab = (await ui.role('tab', name).state()).box
    expect(tab.x).toBeGreaterThanOrEqual(list.x - 1)
    expect(tab.x + tab.width).toBeLessThanOrEqual(list.x + list.width + 1)
  })

for (const [direction, onward] of [
  ['ltr', 'ArrowRight'],
  ['rtl', 'ArrowLeft'],
] as const) {
  flow(`tabs are chosen, closed and added by keys, in view (${direction})`, async ({ ui }) => {
    await ui.openStory('components-tabs--types', { direction })
    await isInView(ui, 'July')
    await ui.press('Tab', onward, onward)
    await ui.role('tab', 'History').has({ focused: true, ...selected })
    await ui.press('Tab')
    await ui.role('tabpanel', 'History').has({ focused: true })
    await ui.press('Tab', 'Home')
    await isInView(ui, 'January')
    await ui.press('Delete')
    await ui.role('tab', 'February').has({ focused: true, ...selected })
    await ui.press('Tab', 'Enter')
    await ui.role('tab', 'Sheet 1').has(selected)
    await isInView(ui, 'Sheet 1')
    await ui.resize(500, 720)
    await isInView(ui, 'Sheet 1')
    await ui.hasNoSideScroll()
    const before = (await ui.role('tab', 'Sheet 1').state()).box.x
    await ui.css('[data-type=card] .mt-tabs__arrow').at(0).click()
    await eventually(async () => {
      const moved = (await ui.role('tab', 'Sheet 1').state()).box.x - before
      expect(direction === 'rtl' ? -moved : moved).toBeGreaterThan(100)
    })
  })
}

flow('a failed submit opens the tab of the first error, and a reset clears it', async ({ ui }) => {
  await ui.openStory('components-tabs--in-form')
  await ui.press('Tab', 'Enter')
  await ui.role('tab', 'Product').has({ focused: true })
  await ui.press('Tab', 'Enter')
  await ui.role('textbox', 'Price').has({ focused: true })
  await ui.role('tab', /Has errors/).hasCount(2)
  await ui.css('.mt-form__errors').isGone()
  await ui.isAccessible()
  await ui.type('40\n')
  await ui.role('textbox', 'Address').has({ focused: true })
  await ui.role('tab', /Has errors/).hasCount(1)
  await ui.press('Escape')
  await ui.role('button', 'Add a product').click()
  await ui.role('tab', 'Product').has(selected)
  await ui.role('tab', /Has errors/).isGone()
})
