import { MtPopconfirm } from '@mortise/popconfirm'
import { render, screen } from '../../../tests/support/render'

it('shows its content', () => {
  render('<MtPopconfirm>Hello</MtPopconfirm>', { MtPopconfirm })
  expect(screen.getByText('Hello')).toBeVisible()
})

it('follows the configured size', () => {
  render('<MtConfigProvider size="large"><MtPopconfirm>Hello</MtPopconfirm></MtConfigProvider>', {
    MtPopconfirm,
  })
  expect(screen.getByText('Hello')).toHaveAttribute('data-size', 'large')
})
