import { expect, flow } from '../../../tests/flows'

flow('a number steps by key and by mouse, and is sent as it shows', async ({ ui }) => {
  await ui.openStory('components-input-number--amounts')
  const [length, price] = ['Length', 'Price'].map((name) => ui.role('spinbutton', name))
  await length.click()
  await ui.press('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown')
  await length.has({ value: '0.3', attributes: { 'aria-valuenow': '0.3' } })
  await ui.role('button', 'Increase').click()
  await length.has({ value: '0.4' })
  await price.fill('-12.5\n')
  await price.has({ value: '-12.50' })
  await ui.css('output').has({ text: '{"length":0.4,"price":-12.5}' })
})

flow(
  'text that is no number, or is out of range, blocks the submit until a reset',
  async ({ ui }) => {
    await ui.openStory('components-input-number--amounts')
    const [length, price] = ['Length', 'Price'].map((name) => ui.role('spinbutton', name))
    await length.fill('8')
    await price.fill('lots\n')
    await ui.text('Enter 5 or less').shows()
    await price.has({ value: 'lots', description: 'Enter a number such as 1234.50' })
    await ui.css('output').has({ text: '' })
    await ui.role('button', 'Reset').click()
    await length.has({ value: '0.1' })
    await price.has({ value: '' })
    await ui.role('button', 'Save').click()
    await ui.css('output').has({ text: '{"length":0.1,"price":null}' })
  },
)

flow('it fits into a sentence, and Enter shows the number that it submits', async ({ ui }) => {
  await ui.openStory('components-input-number--sentence')
  const [days, screws] = [ui.role('spinbutton', 'Reminder'), ui.role('spinbutton', 'Screws')]
  expect((await days.state()).box.width).toBeLessThan(100)
  await days.fill('99')
  await screws.fill('60')
  await days.has({ value: '30' })
  await ui.press('Enter')
  await ui.text('{"days":30,"screws":50}').shows()
  await screws.has({ value: '50' })
  await ui.role('button', 'Increase').at(1).click()
  await screws.has({ value: '75' })
})
