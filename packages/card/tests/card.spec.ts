import { MtCard } from '@mortise/card'
import { hydrate, render, renderOnServer, screen } from '../../../tests/support/render'

const parts = { MtCard }

it('has a header and a footer from props, and no style attribute in server HTML', async () => {
  const template = '<MtCard header="Top" footer="End" data-testid="card">Body</MtCard>'
  expect(await renderOnServer(template, parts)).not.toContain('style')
  await hydrate(template, parts, () =>
    expect(screen.getByTestId('card')).toHaveTextContent('TopBodyEnd'),
  )
})

it('takes them from slots, and styles its body', () => {
  render(
    `<MtCard header="Unused" :body-style="{ padding: '3px' }"><template #header><h2>Top</h2></template>Body<template #footer>End</template></MtCard>`,
    parts,
  )
  expect(screen.getByRole('heading').parentElement).toHaveTextContent(/^Top$/)
  expect(screen.getByText('Body')).toHaveStyle({ padding: '3px' })
  expect(screen.getByText('End')).toBeVisible()
})
