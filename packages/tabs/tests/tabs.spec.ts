import { MtTabs } from '@mortise/tabs'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtTabs>Hello</MtTabs>', { MtTabs })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtTabs>Hello</MtTabs></MtConfigProvider>', { MtTabs })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
