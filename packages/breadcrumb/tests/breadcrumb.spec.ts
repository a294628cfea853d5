import { MtBreadcrumb } from '@mortise/breadcrumb'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtBreadcrumb>Hello</MtBreadcrumb>', { MtBreadcrumb })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtBreadcrumb>Hello</MtBreadcrumb></MtConfigProvider>', {
    MtBreadcrumb,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
