import { MtContainer } from '@mortise/container'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtContainer>Hello</MtContainer>', { MtContainer })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtContainer>Hello</MtContainer></MtConfigProvider>', {
    MtContainer,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
