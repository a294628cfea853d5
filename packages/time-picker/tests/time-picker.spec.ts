import { MtTimePicker } from '@mortise/time-picker'
import { render, screen, user } from '../../../tests/support/render'

it('takes no typing when readonly', async () => {
  render('<MtTimePicker model-value="ash" readonly />', { MtTimePicker })
  await user.type(screen.getByRole('textbox'), 'en')
  expect(screen.getByRole('textbox')).toHaveValue('ash')
})
