import { MtTree } from '@mortise/tree'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtTree>Hello</MtTree>', { MtTree })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtTree>Hello</MtTree></MtConfigProvider>', { MtTree })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
