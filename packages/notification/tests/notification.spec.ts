import { MtNotification } from '@mortise/notification'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtNotification>Hello</MtNotification>', { MtNotification })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render(
    '<MtConfigProvider size="large"><MtNotification>Hello</MtNotification></MtConfigProvider>',
    { MtNotification },
  )
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
