import { flow } from '../../../tests/flows'

flow('numbers and formats type undisturbed', async ({ ui }) => {
  await ui.openStory('components-input--typing')
  await ui.label('Amount').click()
  await ui.type('-0.501')
  await ui.label('Amount').has({ value: '-0.501' })

  await ui.press('Tab')
  await ui.type('12345678')
  await ui.press(...Array(6).fill('ArrowLeft'))
  await ui.type('009')
  await ui.label('Card number').has({ value: '1230 0945 678' })
  await ui.label('Name').fill(' Ash ')
  await ui.css('output').has({ text: '{"amount":-0.501,"card":"12300945678","name":"Ash"}' })
})

flow('the buttons in a box clear it and show a password', async ({ ui }) => {
  await ui.openStory('components-input--variants')
  await ui.label('Search').click()
  await ui.role('button', 'Clear').click()
  await ui.label('Search').has({ value: '', focused: true })
  await ui.role('button', 'Show password').click()
  await ui.label('Password').has({ value: 'tenon', attributes: { type: 'text' } })
  await ui.label('Reference').click()
  await ui.type('x')
  await ui.label('Reference').has({ value: 'Read only' })
})

flow('an autosize textarea grows and shrinks between its bounds', async ({ ui }) => {
  await ui.openStory('components-input--variants')
  const notes = ui.label('Notes')
  for (const [lines, shown] of [
    [1, 2],
    [3, 3],
    [9, 4],
    [1, 2],
  ]) {
    const value = 'a\n'.repeat(lines).trim()
    await notes.fill(value)
    await notes.has({ value, style: { height: `${shown * 20}px` } })
  }
})
