import { MtMenu } from '@mortise/menu'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtMenu>Hello</MtMenu>', { MtMenu })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtMenu>Hello</MtMenu></MtConfigProvider>', { MtMenu })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
