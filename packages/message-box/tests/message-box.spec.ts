import { MtMessageBox } from '@mortise/message-box'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtMessageBox>Hello</MtMessageBox>', { MtMessageBox })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtMessageBox>Hello</MtMessageBox></MtConfigProvider>', {
    MtMessageBox,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
