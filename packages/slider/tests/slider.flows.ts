import { flow } from '../../../tests/flows'

flow('a slider follows clicks and keys, mirrored from right to left', async ({ ui }) => {
  await ui.openStory('components-slider--settings', { direction: 'rtl' })
  await ui.css('.mt-slider__track').at(2).click()
  const fan = ui.role('slider', 'Fan speed')
  await fan.has({ value: '5', focused: true })
  await ui.press('ArrowLeft')
  await fan.has({ value: '7' })
  await ui.css(':popover-open').has({ text: '7' })
  await ui.text('30 °C').click()
  await ui.role('slider', 'Maximum').has({ value: '30', focused: true })
})
