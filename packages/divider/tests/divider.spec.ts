import { MtDivider } from '@mortise/divider'
import { render, screen } from '../../../tests/support/render'

it('is a separator, named by its caption', () => {
  render('<MtDivider>Billing</MtDivider>', { MtDivider })
  expect(screen.getByRole('separator', { name: 'Billing' })).toHaveAttribute(
    'aria-orientation',
    'horizontal',
  )
})

it('has no caption when vertical', () => {
  render('<MtDivider direction="vertical">Billing</MtDivider>', { MtDivider })
  expect(screen.getByRole('separator')).toHaveAttribute('aria-orientation', 'vertical')
  expect(screen.queryByText('Billing')).toBeNull()
})
