import { MtTag } from '@mortise/tag'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtTag>Hello</MtTag>', { MtTag })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtTag>Hello</MtTag></MtConfigProvider>', { MtTag })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
