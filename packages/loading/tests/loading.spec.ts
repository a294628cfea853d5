import { MtLoading } from '@mortise/loading'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtLoading>Hello</MtLoading>', { MtLoading })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtLoading>Hello</MtLoading></MtConfigProvider>', {
    MtLoading,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
