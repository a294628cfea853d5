import { MtCollapse } from '@mortise/collapse'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtCollapse>Hello</MtCollapse>', { MtCollapse })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtCollapse>Hello</MtCollapse></MtConfigProvider>', {
    MtCollapse,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
