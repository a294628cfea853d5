import { MtSpace } from '@mortise/space'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtSpace>Hello</MtSpace>', { MtSpace })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtSpace>Hello</MtSpace></MtConfigProvider>', { MtSpace })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
