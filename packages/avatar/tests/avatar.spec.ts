import { MtAvatar } from '@mortise/avatar'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtAvatar>Hello</MtAvatar>', { MtAvatar })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtAvatar>Hello</MtAvatar></MtConfigProvider>', {
    MtAvatar,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
