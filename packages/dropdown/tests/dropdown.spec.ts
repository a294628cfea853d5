import { MtDropdown } from '@mortise/dropdown'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtDropdown>Hello</MtDropdown>', { MtDropdown })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtDropdown>Hello</MtDropdown></MtConfigProvider>', {
    MtDropdown,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
