import { expect, flow } from '../../../tests/flows'

flow('the three kinds work by keyboard, and are accessible when open', async ({ ui }) => {
  await ui.openStory('components-select--kinds', { theme: 'dark' })
  await ui.press('Tab', 'ArrowDown')
  await ui.role('listbox', 'Wood').role('group', 'Softwood').shows()
  await ui.isAccessible()
  await ui.type('ol')
  await ui.press('Tab')
  await ui.role('combobox', 'Wood').has({ value: 'Olive' })

  await ui.type('krakow\nlodz\n')
  await ui.press('Tab', 'Backspace')
  await ui.type('soa\n')
  await ui.isAccessible()
  await ui.press('Escape', 'Enter')
  await ui.css('output').has({ text: '{"wood":"olive","city":{"id":2},"finishes":["Oil","Soap"]}' })
})

flow('the three kinds work by mouse', async ({ ui }) => {
  await ui.openStory('components-select--kinds')
  const choose = async (label: string, ...names: string[]) => {
    await ui.role('combobox', label).click()
    for (const name of names) await ui.role('option', name).click()
  }
  await choose('Wood', 'Elm', 'Oak')
  await choose('City', 'Málaga')
  await ui.role('listbox').isGone()
  await choose('Finishes', 'Paint', 'Oil')
  await ui.press('Escape', 'Enter')
  await ui.css('output').has({ text: '{"wood":"oak","city":{"id":3},"finishes":["Wax","Paint"]}' })
})

flow('a second search starts afresh', async ({ ui }) => {
  await ui.openStory('components-select--kinds')
  const city = ui.role('combobox', 'City')
  await city.click()
  await ui.role('option', 'Kraków').click()
  await city.click()
  await ui.type('zur')
  await city.has({ value: 'zur' })
  await ui.role('option').has({ text: 'Zürich' })
  await ui.press('Enter')
  await city.has({ value: 'Zürich' })
})

flow('the list escapes a scrolling modal dialog, and Escape closes it first', async ({ ui }) => {
  await ui.openStory('components-select--in-a-dialog')
  await ui.role('button', 'Open').click()
  const [select, dialog, last] = [ui.role('combobox'), ui.role('dialog'), ui.role('option', 'Oak')]
  await select.click()
  const top = async (target: typeof select) => (await target.state()).box.y
  await expect
    .poll(async () => Math.abs((await top(ui.role('listbox'))) - (await top(select)) - 44))
    .toBeLessThan(8)
  const { box } = await dialog.state()
  expect(await top(last)).toBeGreaterThan(box.y + box.height)
  await last.click()
  await select.has({ value: 'Oak' })
  await ui.press('ArrowDown')
  await last.shows()
  await ui.press('Escape')
  await last.isGone()
  await dialog.shows()
  await ui.press('Escape')
  await dialog.isGone()
})

flow('a remote search shows loading, failure and emptiness', async ({ ui }) => {
  await ui.openStory('components-select--remote')
  const [select, popover] = [ui.role('combobox'), ui.css(':popover-open')]
  await select.fill('fail')
  await popover.has({ text: expect.stringContaining('could not be loaded') })
  await select.fill('zz')
  await popover.has({ text: 'No matches' })
  await select.fill('cl')
  await ui.role('option', 'clamp').click()
  await select.has({ value: 'clamp' })
})

flow('a typed text becomes a tag, and a drawn label gives way to a search', async ({ ui }) => {
  await ui.openStory('components-select--tags-and-labels')
  await ui.role('combobox', 'Topics').focus()
  await ui.type('Inlay')
  await ui.press('Enter', 'Escape')
  await ui.role('button', 'Remove Inlay').shows()
  const owner = ui.role('combobox', 'Owner')
  await owner.focus()
  await ui.type('cm')
  await owner.has({ value: 'cm', style: { opacity: '1' } })
  await ui.press('ArrowDown', 'Enter')
  await ui.text('CM').shows()
  await ui.role('button', 'Clear').click()
  await owner.has({ value: '' })
})
