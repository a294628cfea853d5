import { flow } from '../../../tests/flows'

flow('the preview zooms, turns and moves on by keyboard', async ({ ui }) => {
  await ui.openStory('components-image--gallery')
  await ui.role('img', 'Elm: The image could not be loaded').shows()
  await ui.press('Tab', 'Tab', 'Enter')
  await ui.role('dialog', 'Image preview').has({ focused: true })
  await ui.press('ArrowUp', 'Shift+Tab', 'Enter')
  await ui.role('img', '2 of 3').has({ style: { scale: '1.4', rotate: '90deg' } })
  await ui.isAccessible()
  await ui.press('ArrowRight')
  await ui.role('img', '3 of 3').has({ style: { scale: '1' } })
  await ui.press('Escape')
  await ui.role('button', 'View larger: Oak').has({ focused: true })
})
