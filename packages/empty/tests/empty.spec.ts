import { MtEmpty } from '@mortise/empty'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtEmpty>Hello</MtEmpty>', { MtEmpty })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtEmpty>Hello</MtEmpty></MtConfigProvider>', { MtEmpty })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
