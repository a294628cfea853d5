import { MtDrawer } from '@mortise/drawer'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtDrawer>Hello</MtDrawer>', { MtDrawer })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtDrawer>Hello</MtDrawer></MtConfigProvider>', {
    MtDrawer,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
