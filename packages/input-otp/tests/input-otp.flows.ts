import { expect, flow } from '../../../tests/flows'

flow('a code runs left to right in any page, and is mended in place', async ({ ui }) => {
  await ui.openStory('components-input-otp--codes', { direction: 'rtl' })
  await ui.press('Tab')
  await ui.type('123-456')
  await ui.text('Checking 123456').shows()
  const [first, last] = [await ui.text('1').state(), await ui.text('6').state()]
  expect(first.box.x).toBeLessThan(last.box.x)
  await ui.press('Home', 'ArrowRight')
  await ui.type('9x8')
  await ui.text('Checking 198456').shows()
  await ui.press('End', 'Backspace')
  await ui.label('Code').has({ value: '19845' })
})
