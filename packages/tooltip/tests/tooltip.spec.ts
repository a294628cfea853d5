import { MtTooltip } from '@mortise/tooltip'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtTooltip>Hello</MtTooltip>', { MtTooltip })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtTooltip>Hello</MtTooltip></MtConfigProvider>', {
    MtTooltip,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
