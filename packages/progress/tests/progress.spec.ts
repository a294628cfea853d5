import { MtProgress } from '@mortise/progress'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtProgress>Hello</MtProgress>', { MtProgress })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtProgress>Hello</MtProgress></MtConfigProvider>', {
    MtProgress,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
