import { MtImage } from '@mortise/image'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtImage>Hello</MtImage>', { MtImage })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtImage>Hello</MtImage></MtConfigProvider>', { MtImage })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
