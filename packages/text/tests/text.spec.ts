import { MtText } from '@mortise/text'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtText>Hello</MtText>', { MtText })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtText>Hello</MtText></MtConfigProvider>', { MtText })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
