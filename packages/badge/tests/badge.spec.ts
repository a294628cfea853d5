import { MtBadge } from '@mortise/badge'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtBadge>Hello</MtBadge>', { MtBadge })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtBadge>Hello</MtBadge></MtConfigProvider>', { MtBadge })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
