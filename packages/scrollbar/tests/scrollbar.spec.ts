import { MtScrollbar } from '@mortise/scrollbar'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtScrollbar>Hello</MtScrollbar>', { MtScrollbar })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtScrollbar>Hello</MtScrollbar></MtConfigProvider>', {
    MtScrollbar,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
