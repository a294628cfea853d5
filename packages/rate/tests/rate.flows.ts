import { flow } from '../../../tests/flows'

flow('a rating follows a click and the arrows, mirrored from right to left', async ({ ui }) => {
  await ui.openStory('components-rate--review', { direction: 'rtl' })
  await ui.css('.mt-rate__star').at(1).click()
  await ui.role('slider', 'Quality').has({ value: '2', focused: true })
  await ui.press('ArrowLeft')
  await ui.text('Fair').shows()
})
