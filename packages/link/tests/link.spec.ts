import { MtLink } from '@mortise/link'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtLink>Hello</MtLink>', { MtLink })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtLink>Hello</MtLink></MtConfigProvider>', { MtLink })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
