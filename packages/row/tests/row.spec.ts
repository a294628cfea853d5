import { MtRow } from '@mortise/row'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtRow>Hello</MtRow>', { MtRow })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtRow>Hello</MtRow></MtConfigProvider>', { MtRow })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
