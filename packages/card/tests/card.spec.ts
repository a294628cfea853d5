import { MtCard } from '@mortise/card'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtCard>Hello</MtCard>', { MtCard })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtCard>Hello</MtCard></MtConfigProvider>', { MtCard })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
