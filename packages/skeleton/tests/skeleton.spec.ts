import { MtSkeleton } from '@mortise/skeleton'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtSkeleton>Hello</MtSkeleton>', { MtSkeleton })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtSkeleton>Hello</MtSkeleton></MtConfigProvider>', {
    MtSkeleton,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
