import { flow } from '../../../tests/flows'

flow(
  'a select in a popover counts as inside, and the popover leaves with its trigger',
  async ({ ui }) => {
    await ui.openStory('components-popover--filters')
    const [trigger, popover] = [ui.role('button', 'Filter'), ui.role('dialog', 'Filter boards')]
    await trigger.click()
    await ui.role('combobox').click()
    await ui.role('option', 'Walnut').click()
    await ui.role('status').at(-1).has({ text: 'Walnut' })
    await ui.isAccessible()
    await ui.press('Enter', 'Escape')
    await ui.role('listbox').isGone()
    await popover.shows()
    await ui.press('Escape')
    await trigger.has({ focused: true })
    await popover.isGone()

    await ui.press('Enter')
    await popover.has({ focused: true })
    await ui.evaluate(() => ((document.body.style.height = '400vh'), scrollTo(0, 600)))
    await trigger.has({ attributes: { 'aria-expanded': 'false' } })
  },
)
