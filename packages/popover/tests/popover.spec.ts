import { MtPopover } from '@mortise/popover'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtPopover>Hello</MtPopover>', { MtPopover })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtPopover>Hello</MtPopover></MtConfigProvider>', {
    MtPopover,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
