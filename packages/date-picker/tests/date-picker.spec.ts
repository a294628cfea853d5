import { MtDatePicker } from '@mortise/date-picker'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtDatePicker model-value="ash" readonly />', { MtDatePicker })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
