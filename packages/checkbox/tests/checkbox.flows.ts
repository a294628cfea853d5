import { expect, flow } from '../../../tests/flows'

flow('a group works by Tab and Space, and only leaving it is a blur', async ({ ui }) => {
  await ui.openStory('components-checkbox--groups')
  await ui.label('Ash').focus()
  await ui.press('Tab', 'Tab')
  await ui.label('Walnut').has({ focused: true })
  await ui.role('group', 'Woods').has({ description: 'Required' })
  await ui.press('Tab')
  await ui.text('Woods is required').shows()
  await ui.isAccessible()

  // The last ticked box is held by `min`.
  await ui.press('Space')
  await ui.label('Oil').has({ checked: true })
  await ui.label('Oak').focus()
  await ui.press('Space')
  await ui.label('All woods').has({ checked: 'mixed' })
  await ui.label('All woods').focus()
  await ui.press('Space')
  await ui.label('Ash').has({ checked: true })
  const posted = await ui.evaluate(
    () => `${new URLSearchParams(new FormData(document.querySelector('form')!) as never)}`,
  )
  expect(posted).toBe('wood=Ash&wood=Oak&wood=Walnut&finish=oil')
})

flow('the mouse ticks a box or its text, up to the group’s limit', async ({ ui }) => {
  await ui.openStory('components-checkbox--groups')
  await ui.label('All woods').click()
  await ui.text('Oak').click()
  await ui.label('Oak').has({ checked: false })
  await ui.label('Ash').has({ checked: true })
  for (const finish of ['Lacquer', 'Wax', 'Paint']) await ui.text(finish).click()
  await ui.label('Wax').has({ checked: true })
  for (const finish of ['Lacquer', 'Paint']) await ui.label(finish).has({ checked: false })
})

flow('buttons toggle by mouse and Space, and lone boxes stand apart', async ({ ui }) => {
  await ui.openStory('components-checkbox--groups')
  await ui.label('Wed').click()
  await ui.label('Mon').focus()
  await ui.press('Space')
  await ui.label('Wed').has({ checked: true })
  await ui.label('Mon').has({ checked: false })
  const [text, next] = [await ui.text('Gift wrap').state(), await ui.label('Insured').state()]
  expect(next.box.x - text.box.x - text.box.width).toBeCloseTo(24, 0)
})
