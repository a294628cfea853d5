import { expect, flow } from '../../../tests/flows'
import { eventually } from '../../../tests/flows/target'

/** How far each control in view stands from the start of its item. */
const indents = () =>
  [...document.querySelectorAll('[aria-label=Customer] [data-label-position=right].mt-form-item')]
    .filter((item) => item.clientWidth && !item.closest('dialog'))
    .map((item) => {
      const content = item.querySelector('.mt-form-item__content')!
      return Math.round(content.getBoundingClientRect().x - item.getBoundingClientRect().x)
    })

flow('labels line up across wrappers, whatever comes, goes or changes', async ({ ui }) => {
  await ui.openStory('forms-form-item--in-wrappers')
  await ui.resize(900, 800)
  const shared = (least: number, most: number) =>
    eventually(async () => {
      const [first, ...others] = new Set(await ui.evaluate(indents))
      expect(others).toEqual([])
      expect(first).toBeGreaterThanOrEqual(least)
      expect(first).toBeLessThanOrEqual(most)
      return first
    })
  const atFirst = await shared(60, 110)
  await ui.text('A business').click()
  await shared(atFirst + 30, 150)
  await ui.text('A business').click()
  await shared(atFirst, atFirst)

  // The dialog's form was hidden so far, and is nested in the other.
  await ui.role('button', 'Rename a label').click()
  await eventually(async () => {
    const [a, b] = [await ui.label('Old').state(), await ui.label('New text').state()]
    expect(a.box.x).toBe(b.box.x)
  })
  await ui.label('New text').fill('The town or village to which all of it shall go')
  await shared(140, 150)
  await ui.label('New text').fill('Town')
  await shared(atFirst, atFirst)
  await ui.press('Escape')

  // What was hidden counts once it shows, and still does when it is hidden again.
  for (const checked of [true, false]) {
    await ui.text('Pays VAT').click()
    await ui.label('Pays VAT').has({ checked })
    await shared(140, 150)
  }
})

flow('an item places its own label and message', async ({ ui }) => {
  await ui.openStory('forms-form-item--in-wrappers')
  await ui.resize(900, 800)
  const notes = 'Anything else that the driver should know'
  const before = (await ui.label(notes).state()).box
  expect((await ui.text(notes).state()).box.y).toBeLessThan(before.y - 10)
  await ui.role('textbox', 'Code').focus()
  await ui.press('Tab')
  await ui.text('Code is required').shows()
  const [code, message] = [
    await ui.role('textbox', 'Code').state(),
    await ui.text('Code is required').state(),
  ]
  expect(message.box.x).toBeGreaterThan(code.box.x + code.box.width)
  await ui.label(notes).has({ box: before })
})
