import { MtDescriptions } from '@mortise/descriptions'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtDescriptions>Hello</MtDescriptions>', { MtDescriptions })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render(
    '<MtConfigProvider size="large"><MtDescriptions>Hello</MtDescriptions></MtConfigProvider>',
    { MtDescriptions },
  )
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
