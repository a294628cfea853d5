import { flow } from '../../../tests/flows'

flow('a wizard checks each step, goes back, skips and submits', async ({ ui }) => {
  await ui.openStory('forms-wizard--basic')
  const press = (name: string) => ui.role('button', name).click()
  const isAt = (title: string) => ui.role('heading', new RegExp(title)).has({ focused: true })
  await press('Next')
  await ui.label('Name').has({ focused: true, description: 'Name is required' })
  await ui.type('Ash')
  await ui.press('Tab', 'Space')
  await press('Next')
  await isAt('Business')
  await ui.label('Company').fill('Oak\n')
  await isAt('Referral')
  await press('Back')
  await ui.label('Company').has({ value: 'Oak' })
  await press('Next')
  await press('Skip')
  await isAt('Contact')
  await ui.isAccessible()
  await ui.label('Email').fill('ash@example.com\n')
  await ui.css('output').has({
    text: '{"name":"Ash","business":true,"company":"Oak","referrer":"","email":"ash@example.com"}',
  })
})
