import { MtDialog } from '@mortise/dialog'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtDialog>Hello</MtDialog>', { MtDialog })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtDialog>Hello</MtDialog></MtConfigProvider>', {
    MtDialog,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
